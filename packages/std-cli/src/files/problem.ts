// The error for a file that cannot be replaced, where no system call's error says why.

/** Its message calls the file "it", and the caller puts the name in front. */
export class FileProblem extends Error {}
