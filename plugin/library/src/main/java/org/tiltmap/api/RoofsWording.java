package org.tiltmap.api;

import java.util.Optional;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Term;
import org.tiltmap.core.support.Wording;

/** Names settings in a run on roofs, which takes a {@link RoofsRequest} in place of a {@link MapRequest}. */
enum RoofsWording implements Wording {
    INSTANCE;

    @Override
    public Optional<String> setting(Setting setting) {
        return switch (setting) {
            case REGIONS -> Optional.of("RoofsRequest.withRegions");
            case NAME_FIELD -> Optional.of("RoofsRequest.withNameField");
            case CRS -> Optional.of("RoofsRequest.withCrs");
            case OUT -> Optional.of("RoofsRequest.into");
            case OVERWRITE -> Optional.of("RoofsRequest.withOverwrite");
            default ->
                MethodWording.INSTANCE
                        .setting(setting)
                        .filter(method -> !method.startsWith(MapRequest.class.getSimpleName()));
        };
    }

    @Override
    public String key(Term.ScenarioKey key) {
        return MethodWording.INSTANCE.key(key);
    }
}
