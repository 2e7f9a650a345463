export const Code = () => null;
