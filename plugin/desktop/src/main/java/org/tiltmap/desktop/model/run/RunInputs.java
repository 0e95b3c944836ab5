package org.tiltmap.desktop.model.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.climate.ClimateSummary;
import org.tiltmap.layers.input.climate.OpenClimate;
import org.tiltmap.layers.input.climate.grid.ClimateExtent;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.run.LevelGround;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.web.OnlinePaths;

/** The terrain and the climate that a run read, opened again. One that has moved or changed is never used. */
public final class RunInputs {
    /**
     * An input, or the reason why it is unavailable.
     *
     * @param value also null if the run had no such input, which is not an error
     */
    public record Found<T>(@Nullable T value, @Nullable Message error) {
        /** Throws the error, if there is one, followed by a sentence about its consequence. */
        public void rejectIfFailed(String consequence) {
            if (error != null) {
                throw new BadInputException(error.then(" " + consequence));
            }
        }
    }

    private final RunData data;
    private final StoredRun run;
    private final @Nullable Path demPath;
    private final Lazy<Found<Dem>> dem = new Lazy<>(this::openDem);
    private final Lazy<Found<ClimateSource>> climate = new Lazy<>(this::openClimate);

    RunInputs(RunData data, @Nullable Path movedDem) {
        this.data = data;
        this.run = data.run();
        this.demPath = movedDem == null ? run.origin().dem() : movedDem.toAbsolutePath();
    }

    /** The DEM's current path; null if the run had none. */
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

    /** The keyword or path of the run's climate. Throws if its files have changed since the run. */
    public String climateName() {
        rejectIfChanged(run, InputFile.Role.CLIMATE);
        MapSpec spec = run.origin().spec();
        ClimateSummary summary = run.origin().climate();
        if (spec != null) {
            return spec.climate();
        }
        if (summary == null || ClimateChoices.keyword(summary.name()).isPresent()) {
            return summary == null ? "builtin" : summary.name();
        }
        throw new BadInputException("This run was made by an older Tiltmap, which did not record its climate.");
    }

    /** The run's climate, with stations read with the same encoding and bad-row option as in the run. */
    ClimateChoice climateChoice() {
        return climateChoice(false);
    }

    /** @param asked whether the user has just named new places, for which an online climate may be downloaded */
    public ClimateChoice climateChoice(boolean asked) {
        return asked
                ? ClimateChoices.named(climateName(), data.siting().table())
                : ClimateChoices.stored(climateName(), data.siting().table());
    }

    /** Throws if an input with the given role has moved or changed since the run. */
    public static void rejectIfChanged(StoredRun run, InputFile.Role role) {
        for (InputFile input : run.inputs()) {
            if (input.role() == role && !input.isUnchanged()) {
                throw new BadInputException(OnlinePaths.name(input.path())
                        + (OnlinePaths.isOnline(input.path())
                                ? " has changed or left the cache"
                                : Files.exists(input.path()) ? " has changed" : " has moved")
                        + " since the run.");
            }
        }
    }

    void close() {
        dem.ifDone().map(Found::value).ifPresent(Dem::close);
    }

    private Found<Dem> openDem() {
        if (demPath == null) {
            return new Found<>(null, null);
        }
        if (!Files.exists(demPath) && !OnlinePaths.isOnline(demPath)) {
            return unavailable(Message.of("The run's terrain is no longer at " + demPath + "."));
        }
        try {
            return new Found<>(run.openDem(demPath, new Notices()), null);
        } catch (BadInputException e) {
            return unavailable(
                    e.withContext("The run's terrain cannot be used. ").message());
        }
    }

    private Found<ClimateSource> openClimate() {
        try {
            Dem heights = dem().value();
            Grid grid = data.grid();
            MappedLand all = new MappedLand(run.folder().toString(), grid, null, grid.extent(), null);
            MappedLand land = data.regions()
                    .map(own -> all.within(own.given()))
                    .orElseGet(() -> demPath == null ? LevelGround.withoutSea(all) : all);
            ClimateExtent extent = ClimateExtent.ofMap(
                    grid.part(land.dataWindow()).lonLatBox(), heights == null ? Heights.UNKNOWN : heights);
            OpenClimate opened = climateChoice().openForMap(extent, run.scenario(), new Notices());
            List<Path> read = run.inputs().stream()
                    .map(input -> input.path().getFileName())
                    .toList();
            if (!opened.files().stream().allMatch(file -> read.contains(file.getFileName()))) {
                throw new BadInputException(
                        "Files have been added to " + opened.source().name() + " since the run.");
            }
            return new Found<>(opened.source(), null);
        } catch (BadInputException e) {
            return unavailable(
                    e.withContext("The run's climate cannot be read again. ").message());
        }
    }

    private <T> Found<T> unavailable(Message error) {
        data.notices().add(error);
        return new Found<>(null, error);
    }
}
