package org.tiltmap.process;

import java.util.Optional;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Term;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.support.Wording;

/** Names settings by the inputs of the processes. */
enum InputWording implements Wording {
    INSTANCE;

    @Override
    public Optional<String> setting(Setting setting) {
        return Optional.ofNullable(
                switch (setting) {
                    case DEM, REGIONS, BBOX, CLIMATE, LAYERS, EXCLUDE, GRID -> "the input " + Text.word(setting);
                    case KEY_LIST -> "the manual's page on the scenario";
                    case LAYER_LIST -> "the description of the input layers";
                    case COMPARISON -> "solar:CompareRegions";
                    case ROOFS -> "solar:Roofs";
                    case COVER_COLUMN -> "the attribute cover_pct";
                    default -> null;
                });
    }

    @Override
    public String key(Term.ScenarioKey key) {
        return key.assignment() + " in the input scenario";
    }

    /** A client learns the name of a climate, but not where the host keeps it. */
    static String forClient(Message message) {
        return HostSettings.withoutFolder(message.in(INSTANCE));
    }
}
