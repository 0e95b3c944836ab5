package org.tiltmap.cli;

import java.util.Optional;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Term;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.support.Wording;
import picocli.CommandLine.Model.CommandSpec;

/** Names settings by the flags of the command that is running. A flag that this command lacks is never offered. */
record FlagWording(CommandSpec command) implements Wording {
    @Override
    public Optional<String> setting(Setting setting) {
        return switch (setting) {
            case HEAP -> Optional.of("JAVA_OPTS=-Xmx6g, say");
            case KEY_LIST -> Optional.of("`tiltmap scenario`");
            case LAYER_LIST -> Optional.of("`tiltmap layers`");
            case MODULE_FIT -> Optional.of("`tiltmap module fit`");
            case COMPARISON -> Optional.of("`tiltmap map` and `tiltmap compare`");
            case ROOFS -> Optional.of("`tiltmap roofs`");
            case COVER_COLUMN -> Optional.of("cover_pct");
            case MOVED_DEM -> flag("--dem");
            case OUT -> flag("--out").or(() -> flag("--screenshot"));
            default -> flag("--" + Text.word(setting));
        };
    }

    @Override
    public String key(Term.ScenarioKey key) {
        return "--set " + key.name() + "=" + (key.value().isEmpty() ? "VALUE" : key.value());
    }

    private Optional<String> flag(String name) {
        return Optional.of(name).filter(command.optionsMap()::containsKey);
    }
}
