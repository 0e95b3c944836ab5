package org.tiltmap.core.support;

import java.io.Serializable;

/** Something that a remedy asks the user to set. Each front end has its own name for it, or lacks it. */
public sealed interface Term extends Serializable permits Setting, Term.ScenarioKey {
    /** @param value empty where the user must choose one */
    record ScenarioKey(String name, String value) implements Term {
        /** Such as {@code terrain.sea=0}, or the name alone. */
        public String assignment() {
            return value.isEmpty() ? name : name + "=" + value;
        }
    }
}
