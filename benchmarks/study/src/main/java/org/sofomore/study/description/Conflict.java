package org.sofomore.study.description;

/** A stored study cannot take what another call or another study would add to it. */
public final class Conflict extends RuntimeException {
    /** What a call of compare can do about the conflict. */
    public final String remedy;

    /** The message says what the stored study has, as in "the seed 1, not 2". */
    Conflict(String stored, String remedy) {
        super(stored);
        this.remedy = remedy;
    }

    public static void require(boolean agrees, String stored) {
        require(agrees, stored, "Use that");
    }

    static void require(boolean agrees, String stored, String remedy) {
        if (!agrees) {
            throw new Conflict(stored, remedy);
        }
    }
}
