package org.tiltmap.desktop.model.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.core.terrain.Terrain;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.model.run.Lazy;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.run.RunInputs;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.input.climate.ClimateSummary;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.RunOrigin;

/** Works out the {@link LocationProfile} of a run's cells by the direct calculation, from the run's own inputs. */
public final class LocationProfiler {
    /** Maps lie within about half a per cent of the direct calculation. */
    private static final double AGREEMENT = 0.01;

    private final RunData atlas;
    private final Scenario scenario;
    private final Lazy<SimulationModel> study;
    private final Lazy<Optional<Terrain>> terrain;

    public LocationProfiler(RunData atlas) {
        this.atlas = atlas;
        this.scenario = atlas.run().scenario();
        this.study = new Lazy<>(() -> {
            RunInputs.refuseChanged(atlas.run(), InputFile.Role.MODEL);
            return SimulationModels.load(scenario, new Notices());
        });
        this.terrain = new Lazy<>(
                () -> Optional.ofNullable(atlas.sources().dem().value()).map(dem -> dem.terrain(scenario)));
    }

    /** Empty where the map has no value. */
    public Optional<LocationProfile> ofCell(int column, int row) {
        Place centre = atlas.grid().place(column + 0.5, row + 0.5).orElse(null);
        if (centre == null || Float.isNaN(atlas.field(atlas.headline()).at(column, row))) {
            return Optional.empty();
        }
        RunOrigin origin = atlas.run().origin();
        Window cell = new Window(column + origin.column(), row + origin.row(), 1, 1);
        List<Message> caveats = new ArrayList<>();
        RunInputs.Found<Dem> dem = atlas.sources().dem();
        if (dem.fault() != null) {
            caveats.add(dem.fault().then(" The altitude is a rough one, and the charts leave out the horizon."));
        }
        Dem heights = dem.value();
        Place place = heights == null ? centre : centre.atAltitude(heights.read(cell)[0]);
        RunInputs.Found<ClimateSource> found = atlas.sources().climate();
        ClimateSource source = found.value();
        ClimateSummary sketch = origin.climate();
        if (source == null) {
            caveats.add(found.fault().then(" The charts use the nearest monthly means that the run kept."));
        }
        Optional<Climate> climate = source != null
                ? source.at(place)
                : Optional.ofNullable(sketch)
                        .flatMap(kept -> kept.nearest(place))
                        .map(ClimateSummary.Sample::climate);
        String name = source != null ? source.name() : sketch == null ? "" : sketch.name();
        return climate.map(own -> {
            Horizon horizon = horizon(cell);
            Assessment site = study.get().assess(place, own, horizon, Ground.LEVEL);
            ToDoubleFunction<String> stored = layer -> atlas.layers().contains(Catalogue.named(layer))
                    ? atlas.field(Catalogue.named(layer)).at(column, row)
                    : Double.NaN;
            double gap = site.fixedYield() / stored.applyAsDouble("yield") - 1;
            if (Math.abs(gap) > AGREEMENT) {
                caveats.add(Message.of(Text.format(
                        "The charts of energy lie %.1f %% %s the map here. The table and the money are the map's.",
                        100 * Math.abs(gap), gap > 0 ? "above" : "below")));
            }
            return LocationProfile.of(place, name, own, site, horizon, stored, caveats);
        });
    }

    /** With the site's own position, altitude and climate. Empty if it has no climate. */
    public Optional<LocationProfile> ofSite(SiteSet sites, int row) {
        return sites.site(row).map(site -> {
            Dem dem = atlas.sources().dem().value();
            Place place = site.place();
            Horizon horizon = Optional.ofNullable(dem)
                    .flatMap(heights -> heights.grid()
                            .cellAt(place.longitudeDeg(), place.latitudeDeg())
                            .filter(cell -> !Float.isNaN(heights.read(cell)[0])))
                    .map(this::horizon)
                    .orElse(Horizon.OPEN);
            Assessment assessed = study.get().assess(place, site.climate(), horizon, Ground.LEVEL);
            return LocationProfile.of(
                    place, site.source(), site.climate(), assessed, horizon, layer -> Double.NaN, List.of());
        });
    }

    private Horizon horizon(Window cell) {
        return terrain.get()
                .map(land -> land.horizon(cell.column(), cell.row()))
                .orElse(Horizon.OPEN);
    }
}
