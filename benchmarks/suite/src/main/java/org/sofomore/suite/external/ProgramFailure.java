package org.sofomore.suite.external;

import org.moeaframework.core.FrameworkException;

/** The user's program died, hung or answered nonsense. */
final class ProgramFailure extends FrameworkException {
    ProgramFailure(String message) {
        super(message);
    }
}
