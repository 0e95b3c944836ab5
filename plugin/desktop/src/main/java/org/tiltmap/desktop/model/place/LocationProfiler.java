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

/** Computes the {@link LocationProfile} of a run's cells by the direct calculation, from the run's own inputs. */
public final class LocationProfiler {
    /** Maps lie within about half a per cent of the direct calculation. */
    private static final double AGREEMENT = 0.01;

    private final RunData data;
    private final Scenario scenario;
    private final Lazy<SimulationModel> model;
    private final Lazy<Optional<Terrain>> terrain;

    public LocationProfiler(RunData data) {
        this.data = data;
        this.scenario = data.run().scenario();
        this.model = new Lazy<>(() -> {
            RunInputs.rejectIfChanged(data.run(), InputFile.Role.MODEL);
            return SimulationModels.load(scenario, new Notices());
        });
        this.terrain = new Lazy<>(
                () -> Optional.ofNullable(data.inputs().dem().value()).map(dem -> dem.terrain(scenario)));
    }

    /** Empty where the map has no value. */
    public Optional<LocationProfile> ofCell(int column, int row) {
        Place centre = data.grid().place(column + 0.5, row + 0.5).orElse(null);
        if (centre == null || Float.isNaN(data.values(data.firstLayer()).at(column, row))) {
            return Optional.empty();
        }
        RunOrigin origin = data.run().origin();
        Window cell = new Window(column + origin.column(), row + origin.row(), 1, 1);
        List<Message> caveats = new ArrayList<>();
        RunInputs.Found<Dem> dem = data.inputs().dem();
        if (dem.error() != null) {
            caveats.add(dem.error().then(" The altitude is approximate, and the charts leave out the horizon."));
        }
        Dem heights = dem.value();
        Place place = heights == null ? centre : centre.atAltitude(heights.read(cell)[0]);
        RunInputs.Found<ClimateSource> found = data.inputs().climate();
        ClimateSource source = found.value();
        ClimateSummary summary = origin.climate();
        if (source == null) {
            caveats.add(found.error().then(" The charts use the nearest monthly means that the run stored."));
        }
        Optional<Climate> climate = source != null
                ? source.at(place)
                : Optional.ofNullable(summary)
                        .flatMap(kept -> kept.nearest(place))
                        .map(ClimateSummary.Sample::climate);
        String name = source != null ? source.name() : summary == null ? "" : summary.name();
        return climate.map(own -> {
            Horizon horizon = horizon(cell);
            Assessment site = model.get().assess(place, own, horizon, Ground.LEVEL);
            ToDoubleFunction<String> stored = layer -> data.layers().contains(Catalogue.named(layer))
                    ? data.values(Catalogue.named(layer)).at(column, row)
                    : Double.NaN;
            double gap = site.fixedYield() / stored.applyAsDouble("yield") - 1;
            if (Math.abs(gap) > AGREEMENT) {
                caveats.add(Message.of(Text.format(
                        "The energy charts are %.1f %% %s the map here."
                                + " The table and the financial figures follow the map.",
                        100 * Math.abs(gap), gap > 0 ? "above" : "below")));
            }
            return LocationProfile.of(place, name, own, site, horizon, stored, caveats);
        });
    }

    /** With the site's own position, altitude and climate. Empty if it has no climate. */
    public Optional<LocationProfile> ofSite(SiteSet sites, int row) {
        return sites.site(row).map(site -> {
            Dem dem = data.inputs().dem().value();
            Place place = site.place();
            Horizon horizon = Optional.ofNullable(dem)
                    .flatMap(heights -> heights.grid()
                            .cellAt(place.longitudeDeg(), place.latitudeDeg())
                            .filter(cell -> !Float.isNaN(heights.read(cell)[0])))
                    .map(this::horizon)
                    .orElse(Horizon.OPEN);
            Assessment assessed = model.get().assess(place, site.climate(), horizon, Ground.LEVEL);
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
