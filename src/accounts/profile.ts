/** What is read of an account anywhere but in the password checks. */
export interface Profile {
  readonly id: string;
  readonly name: string;
  readonly email: string;
}

export const PROFILE = { id: true, name: true, email: true } as const;
