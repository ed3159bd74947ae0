/** A module's boolean property, as Checkstyle reads it through Commons BeanUtils. */

const TRUE_WORD = /^(true|yes|y|on|1)$/i;
const FALSE_WORD = /^(false|no|n|off|0)$/i;

/** Any other word counts as false. */
export const isBoolean = (value: string): boolean => isOn(value) || FALSE_WORD.test(value.trim());

export function isOn(value: string | undefined, byDefault = false): boolean {
  return value === undefined ? byDefault : TRUE_WORD.test(value.trim());
}
