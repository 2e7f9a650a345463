export const Teach = () => null;
