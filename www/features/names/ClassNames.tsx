// The class list.
export const ClassNames = () => null;
