package org.tiltmap.core.support;

import java.util.Optional;

/** How one front end names the terms of a remedy. */
@FunctionalInterface
public interface Wording {
    /** For stored files and reports, whose readers may use any front end or none. */
    Wording STORED = setting -> Optional.empty();

    /** Empty if this front end has no such setting. A remedy that needs it is then left out. */
    Optional<String> setting(Setting setting);

    default String key(Term.ScenarioKey key) {
        return key.assignment();
    }
}
