package org.sofomore.core.internal.hybrid;

/** Variables to evaluate, with a memo. The memo holds what the searcher must remember until the values come. */
record Proposal(double[] variables, double... memo) {}
