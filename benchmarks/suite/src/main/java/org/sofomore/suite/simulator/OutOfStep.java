package org.sofomore.suite.simulator;

import org.moeaframework.core.FrameworkException;
import org.sofomore.suite.io.Text;

/** It is not known which design an answer of the user's program belongs to. */
public final class OutOfStep extends FrameworkException {
    static final String REMEDY = "Give each copy a folder with workFolder = \"worker\" in a problem file";

    private OutOfStep(String message) {
        super(message);
    }

    static OutOfStep inSharedFolder(String cause) {
        return new OutOfStep("copies of the program spoil each other's answers: " + cause
                + ", and a design had other values when it was evaluated alone. " + REMEDY
                + ", or run one copy at a time");
    }

    static OutOfStep unasked(String line) {
        return new OutOfStep("the program printed '" + Text.excerpt(line)
                + "' unasked. Have it print one line for each design, and all else to standard error");
    }
}
