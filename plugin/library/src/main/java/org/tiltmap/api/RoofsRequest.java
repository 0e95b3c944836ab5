package org.tiltmap.api;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.store.RoofsSpec;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.OutputTarget;

/** Which roofs to assess, and where to write. It never changes: each {@code with} method returns a new one. */
public final class RoofsRequest {
    /** Only a fresh copy is ever changed, before the request that holds it is made. */
    private static final class Choices {
        @Nullable
        Path canopy;

        @Nullable
        Path regions;

        @Nullable
        String nameField;

        @Nullable
        String crs;

        boolean overwrite;
        DoubleConsumer progress = share -> {};
    }

    private final Path folder;
    private final Path dsm;
    private final Path buildings;
    private final Choices choices;

    private RoofsRequest(Path folder, Path dsm, Path buildings, Choices choices) {
        this.folder = folder;
        this.dsm = dsm;
        this.buildings = buildings;
        this.choices = choices;
    }

    /**
     * {@return a request for the roofs of all the buildings}
     *
     * @param folder for the results; an earlier run there is replaced once the new one is complete
     * @param dsm the surface model, with the buildings: a raster or a folder of tiles
     * @param buildings their footprints; a column named {@code demand} gives each one's kWh a year
     */
    public static RoofsRequest into(Path folder, Path dsm, Path buildings) {
        return new RoofsRequest(folder, dsm, buildings, new Choices());
    }

    /**
     * {@return the same roofs, with trees that the surface model may lack}
     *
     * @param heights a raster of the trees' heights above the ground
     */
    public RoofsRequest withCanopy(Path heights) {
        return changed(copy -> copy.canopy = heights);
    }

    /**
     * {@return the same roofs, with sums for districts}
     *
     * @param polygons a shapefile, GeoPackage, GeoJSON or KML file
     */
    public RoofsRequest withRegions(Path polygons) {
        return changed(copy -> copy.regions = polygons);
    }

    /**
     * {@return the same roofs, named by a column of the buildings}
     *
     * @param column without one, a column that looks like a name or an address is used
     */
    public RoofsRequest withNameField(String column) {
        return changed(copy -> copy.nameField = column);
    }

    /**
     * {@return the same roofs, for footprints whose file states no CRS or a wrong one}
     *
     * @param code such as {@code EPSG:3007}
     */
    public RoofsRequest withCrs(String code) {
        return changed(copy -> copy.crs = code);
    }

    /** {@return the same run, allowed to replace files in its folder that no earlier run wrote, or that were edited} */
    public RoofsRequest withOverwrite() {
        return changed(copy -> copy.overwrite = true);
    }

    /**
     * {@return the same run, with a listener for its progress}
     *
     * @param listener receives 0 to 1 for the buildings, and for any long climate series; what it throws stops the run
     */
    public RoofsRequest withProgress(DoubleConsumer listener) {
        return changed(copy -> copy.progress = listener);
    }

    RoofsSpec spec(Setup setup) {
        return new RoofsSpec(
                dsm,
                buildings,
                choices.canopy,
                setup.dem,
                choices.regions,
                setup.climate,
                choices.nameField,
                TableOptions.DEFAULT.forOtherTable(choices.crs, null),
                null);
    }

    RunContext context(Workers workers, Notices notices) {
        return MapRequest.into(folder).withProgress(choices.progress).context(workers, notices);
    }

    OutputTarget target() {
        return new OutputTarget(folder, choices.overwrite);
    }

    private RoofsRequest changed(Consumer<Choices> change) {
        Choices copy = new Choices();
        copy.canopy = choices.canopy;
        copy.regions = choices.regions;
        copy.nameField = choices.nameField;
        copy.crs = choices.crs;
        copy.overwrite = choices.overwrite;
        copy.progress = choices.progress;
        change.accept(copy);
        return new RoofsRequest(folder, dsm, buildings, copy);
    }
}
