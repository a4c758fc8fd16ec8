package org.sofomore.core.internal.hybrid;

/** Variables to evaluate, and all that their searcher must remember until the values come. */
record Proposal(double[] variables, double... memo) {}
