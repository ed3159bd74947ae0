/** A setting, and where it came from. */
export interface Sourced<Value> {
  value: Value;
  origin: string;
}
