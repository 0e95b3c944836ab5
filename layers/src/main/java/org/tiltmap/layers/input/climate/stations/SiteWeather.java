package org.tiltmap.layers.input.climate.stations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.input.sites.Site;

/** The weather files that sites name in their own column. Each is read when first needed. Safe for several threads. */
public final class SiteWeather {
    private static final long BYTES_PER_RECORD = 120;

    private final Map<Path, List<Place>> placesByFile = new HashMap<>();
    private final BoundedCache<Path, OneStation> opened = new BoundedCache<>(
            Runtime.getRuntime().maxMemory() / 4,
            source -> BYTES_PER_RECORD * source.file().series().records().size());
    private final ClimateAssumptions assumptions;
    private final Notices notices;

    /** A file without coordinates is taken to be in the middle of the sites that name it. */
    public SiteWeather(List<Site> sites, ClimateAssumptions assumptions, Notices notices) {
        this.assumptions = assumptions;
        this.notices = notices;
        for (Site site : sites) {
            Path file = site.climate().weather();
            if (file != null) {
                placesByFile
                        .computeIfAbsent(StationFiles.identity(file), unused -> new ArrayList<>())
                        .add(site.place());
            }
        }
    }

    /** The source that one of the sites names, or empty if it names none. A file from too far away is rejected. */
    public Optional<StationSource> of(Site site) {
        Path named = site.climate().weather();
        if (named == null) {
            return Optional.empty();
        }
        OneStation source = opened.get(StationFiles.identity(named), file -> {
            StationDistances distances = StationDistances.of(placesByFile.getOrDefault(file, List.of(site.place())));
            return Stations.one(TextFile.nameOf(file), file, distances, assumptions, notices);
        });
        if (source.at(site.place()).isEmpty()) {
            throw new BadInputException(Text.format(
                    "%s names %s, which was measured %.0f km away. Check the signs of its coordinates, or name a nearer file.",
                    site.label(), source.name(), site.place().distanceM(source.station()) / 1000));
        }
        return Optional.of(source);
    }
}
