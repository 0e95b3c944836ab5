package org.tiltmap.desktop.model.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.climate.ClimateSummary;
import org.tiltmap.layers.input.climate.OpenClimate;
import org.tiltmap.layers.input.climate.grid.ClimateExtent;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.StoredRun;

/** The terrain and the climate that a run read, opened again. One that has moved or changed is never used. */
public final class RunInputs {
    /**
     * An input, or why it cannot be had.
     *
     * @param value null too if the run had none, and then there is no fault
     */
    public record Found<T>(@Nullable T value, @Nullable Message fault) {}

    private final StoredRun run;
    private final Supplier<Grid> grid;
    private final Supplier<Optional<StoredRegions>> regions;
    private final Notices notices;
    private final @Nullable Path demPath;
    private final Lazy<Found<Dem>> dem = new Lazy<>(this::openDem);
    private final Lazy<Found<ClimateSource>> climate = new Lazy<>(this::openClimate);

    RunInputs(
            StoredRun run,
            @Nullable Path movedDem,
            Supplier<Grid> grid,
            Supplier<Optional<StoredRegions>> regions,
            Notices notices) {
        this.run = run;
        this.grid = grid;
        this.regions = regions;
        this.notices = notices;
        this.demPath = movedDem == null ? run.origin().dem() : movedDem.toAbsolutePath();
    }

    /** Where the terrain now is; null if the run had none. */
    public @Nullable Path demPath() {
        return demPath;
    }

    public Found<Dem> dem() {
        return dem.get();
    }

    /** Opened for the same area as in the run, since stations and grids are chosen by area. */
    public Found<ClimateSource> climate() {
        return climate.get();
    }

    /** The run's climate, as --climate takes it. Refused if its files are not those that the run read. */
    public String climateName() {
        refuseChanged(run, InputFile.Role.CLIMATE);
        MapSpec order = run.origin().order();
        ClimateSummary sketch = run.origin().climate();
        if (order != null) {
            return order.climate();
        }
        if (sketch == null || ClimateChoices.keyword(sketch.name()).isPresent()) {
            return sketch == null ? "builtin" : sketch.name();
        }
        throw new BadInputException("This run is from before Tiltmap recorded where its climate is.");
    }

    /** The run's climate, with stations read under the same encoding and leniency as in the run. */
    public ClimateChoice climateChoice() {
        return ClimateChoices.named(climateName(), RunData.sitingOf(run).table());
    }

    /** Refuses to go on from inputs that are not those that a run read. */
    public static void refuseChanged(StoredRun run, InputFile.Role role) {
        for (InputFile input : run.inputs()) {
            if (input.role() == role && !input.isUnchanged()) {
                throw new BadInputException(input.path() + (Files.exists(input.path()) ? " has changed" : " has moved")
                        + " since the run.");
            }
        }
    }

    void close() {
        dem.ifDone().map(Found::value).ifPresent(Dem::close);
    }

    private Found<Dem> openDem() {
        Path path = demPath;
        if (path == null) {
            return new Found<>(null, null);
        }
        if (!Files.exists(path)) {
            return lost(Message.of("The run's terrain is no longer at " + path + "."));
        }
        try {
            return new Found<>(run.openDem(path, new Notices()), null);
        } catch (BadInputException e) {
            return lost(e.after("The run's terrain cannot be used. ").message());
        }
    }

    private Found<ClimateSource> openClimate() {
        try {
            Dem heights = dem().value();
            MappedLand all = new MappedLand(
                    run.folder().toString(), grid.get(), null, grid.get().extent(), null);
            Window worked = regions.get()
                    .map(own -> all.within(own.given()))
                    .orElse(all)
                    .worked();
            ClimateExtent need = ClimateExtent.ofMap(
                    grid.get().part(worked).lonLatBox(), heights == null ? Heights.UNKNOWN : heights);
            OpenClimate opened = climateChoice().open(need, run.scenario(), new Notices());
            List<Path> read = run.inputs().stream()
                    .map(input -> input.path().getFileName())
                    .toList();
            if (!opened.files().stream().allMatch(file -> read.contains(file.getFileName()))) {
                throw new BadInputException(
                        "Files have been added to " + opened.source().name() + " since the run.");
            }
            return new Found<>(opened.source(), null);
        } catch (BadInputException e) {
            return lost(e.after("The run's climate cannot be read again. ").message());
        }
    }

    private <T> Found<T> lost(Message fault) {
        notices.add(fault);
        return new Found<>(null, fault);
    }
}
