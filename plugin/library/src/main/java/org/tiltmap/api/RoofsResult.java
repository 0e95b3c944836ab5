package org.tiltmap.api;

import java.nio.file.Path;
import java.util.List;
import org.tiltmap.layers.compute.roofs.Cadastre;

/** A town's assessed roofs, and the folder that holds them with the report. */
public final class RoofsResult {
    private final Path folder;
    private final Cadastre cadastre;
    private final List<String> caveats;
    private final List<String> notices;

    RoofsResult(Path folder, Cadastre cadastre, List<String> caveats, List<String> notices) {
        this.folder = folder;
        this.cadastre = cadastre;
        this.caveats = caveats;
        this.notices = notices;
    }

    /** {@return the folder that was written} */
    public Path folder() {
        return folder;
    }

    /** {@return the sums over all buildings} */
    public RoofSums total() {
        return new RoofSums(cadastre.total());
    }

    /** {@return the sums of each region, in the order of their file; none without regions} */
    public List<RoofSums> regions() {
        return cadastre.districtTotals().stream().map(RoofSums::new).toList();
    }

    /** {@return every building, in the order of their file} */
    public List<BuildingResult> buildings() {
        return cadastre.buildings().stream().map(BuildingResult::new).toList();
    }

    /** {@return the buildings on which modules fit, the best first} */
    public List<BuildingResult> ranking() {
        return cadastre.ranking().stream().map(BuildingResult::new).toList();
    }

    /** {@return what the report's first page says to check before deciding} */
    public List<String> caveats() {
        return caveats;
    }

    /** {@return the run's guesses and warnings} */
    public List<String> notices() {
        return notices;
    }
}
