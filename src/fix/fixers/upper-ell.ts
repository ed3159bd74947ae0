import { type Fixer, replace } from "../fixer.ts";

export const upperEll: Fixer = ({ violation, tokens }) => {
  const number = tokens.at(violation.offset);
  return number?.text.endsWith("l") && /^\d/.test(number.text)
    ? [replace(number.end - 1, number.end, "L")]
    : undefined;
};
