package org.tiltmap.layers.report;

import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.awt.ShapeWriter;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.compute.siting.SitingTables;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.input.regions.Outline;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.map.ColourScale;
import org.tiltmap.layers.render.map.MapFigure;

/** The maps of a report on regions. */
final class RegionMaps {
    private static final int LABELLED = 10;

    private final ReportData findings;
    private final SitingResult outcome;
    private final Grid grid;
    private final Window shown;
    private final @Nullable Regions regions;
    private final List<Path2D> boundaries;

    RegionMaps(ReportData findings, SitingResult outcome, @Nullable Regions regions) {
        this.findings = findings;
        this.outcome = outcome;
        this.grid = outcome.grid();
        this.shown = outcome.shown();
        this.regions = regions;
        this.boundaries = regions == null
                ? List.of()
                : Outline.of(regions.shapes(), grid).stream().map(Outline::path).toList();
    }

    Html html() {
        List<Html> maps = new ArrayList<>();
        Regions given = regions;
        if (given != null) {
            maps.add(
                    findings.figure(
                            () -> ranking(given),
                            "Each region's " + findings.ranking().by().words()
                                    + " on its suitable land. Numbers are the first ranks; grey regions have nothing to build on."));
        }
        maps.add(findings.figure(
                () -> layer(0, "Yield of a fixed panel").png("kWh/kWp a year"),
                "What one kWp makes in its first year, at the best tilt. Grey land has no data."));
        maps.add(findings.figure(
                () -> layer(1, "Net present value of a fixed panel")
                        .png(findings.amounts().perKwp()),
                "Blue land pays for itself and red land does not; the palest just breaks even."));
        maps.add(findings.figure(
                this::siting, "Numbered outlines are the candidate areas. Grey land is excluded or has no data."));
        return Html.columns(maps);
    }

    private byte[] ranking(Regions given) {
        double[] values = outcome.regions().stream()
                .mapToDouble(region -> findings.inRankUnit(region.value()))
                .toArray();
        MapFigure map = figure("Ranking of the regions", findings.rankScale(values));
        for (int i = 0; i < values.length; i++) {
            map.fill(boundaries.get(i), values[i]);
        }
        map.boundaries(boundaries);
        findings.ranking().buildable().stream()
                .limit(LABELLED)
                .forEach(entry -> given.inside(entry.row())
                        .ifPresent(place -> label(map, entry.standing().rank(), place)));
        return map.png(findings.rankUnit());
    }

    private byte[] siting() {
        MapFigure map = layer(2, "Siting score and candidate areas");
        outcome.candidates().forEach(candidate -> map.highlight(new ShapeWriter().toShape(candidate.cells())));
        for (int i = 0; i < Math.min(LABELLED, outcome.candidates().size()); i++) {
            label(map, i + 1, SitingTables.inside(outcome.candidates().get(i), grid));
        }
        return map.png("score, from 0 (worst) to 1 (best)");
    }

    private void label(MapFigure map, int rank, Place place) {
        grid.cell(place.longitudeDeg(), place.latitudeDeg())
                .ifPresent(at -> map.label(String.valueOf(rank), at, false));
    }

    private MapFigure layer(int index, String title) {
        SitingResult.Picture picture = outcome.pictures().get(index);
        MapFigure map = figure(
                title, ColourScale.of(picture.summary(), picture.thumbnail().sortedSample()));
        boundaries.forEach(boundary -> map.fill(boundary, Double.NaN));
        if (boundaries.isEmpty()) {
            map.fill(new Rectangle(shown.column(), shown.row(), shown.width(), shown.height()), Double.NaN);
        }
        map.cells(picture.thumbnail()).boundaries(boundaries);
        return map;
    }

    private MapFigure figure(String title, ColourScale scale) {
        return new MapFigure(title, scale, shown, grid.part(shown).middleFrame());
    }
}
