package org.tiltmap.api;

import java.util.Optional;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Term;
import org.tiltmap.core.support.Wording;

/** Names settings by the library's methods. */
enum MethodWording implements Wording {
    INSTANCE;

    @Override
    public Optional<String> setting(Setting setting) {
        return Optional.ofNullable(
                switch (setting) {
                    case DEM -> "Tiltmap.withDem";
                    case CLIMATE -> "Tiltmap.withClimate";
                    case LAYERS -> "Tiltmap.withLayers";
                    case COMPARISON -> "Tiltmap.map";
                    case ROOFS -> "Tiltmap.roofs";
                    case AREA -> "MapRequest.withArea";
                    case REGIONS -> "MapRequest.withRegions";
                    case CELL_SIZE -> "MapRequest.withCellSize";
                    case BBOX -> "MapRequest.withBox";
                    case OUT -> "MapRequest.into";
                    case OVERWRITE -> "MapRequest.withOverwrite";
                    case GRID -> "Tiltmap.with(\"grid.lines\", file)";
                    case HEAP -> "its option -Xmx";
                    case KEY_LIST -> "docs/reference/scenario.md";
                    case LAYER_LIST -> "docs/reference/layers.md";
                    case COVER_COLUMN -> "cover_pct";
                    default -> null;
                });
    }

    @Override
    public String key(Term.ScenarioKey key) {
        return "Tiltmap.with(\"" + key.name() + "\", " + (key.value().isEmpty() ? "value" : "\"" + key.value() + "\"")
                + ")";
    }
}
