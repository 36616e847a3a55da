/** A request that cannot be answered. Its message, which says what would work, is what the model gets. */
export class Mistake extends Error {}
