export interface SourceMessage {
  readonly id: string | undefined;
  readonly english: string;
  /** These are relative to the project, and have forward slashes. */
  readonly files: string[];
  /** This is undefined where a call's values cannot be told from its text. */
  readonly valueNames: readonly (readonly string[] | undefined)[];
}
