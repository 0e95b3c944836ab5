package org.tiltmap.layers.compute.sites;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.sites.Site;

/** A site with its climate, for work without terrain shading. */
public record OpenSkySite(Site site, Supplier<Optional<Climate>> climate) {
    /** The sites of a table. Each climate is read only when asked for, and is empty where the source has none. */
    public static List<OpenSkySite> all(List<Site> sites, ClimateChoice choice, Scenario scenario, Notices notices) {
        List<Place> places = sites.stream().map(Site::place).toList();
        SiteClimates climates = new SiteClimates(sites, places, choice, Heights.UNKNOWN, false, scenario, notices);
        return sites.stream()
                .map(site -> new OpenSkySite(site, () -> climates.of(site, site.place())))
                .toList();
    }
}
