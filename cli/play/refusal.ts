/** A request that is not carried out. The page shows the message. */
export class Refusal extends Error {
  constructor(
    readonly status: 400 | 403 | 409 | 413 | 422,
    message: string,
  ) {
    super(message);
  }
}
