package org.tiltmap.layers.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.format.crs.OutputCrs;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.ShapefileParts;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.RoofsJson;
import org.tiltmap.layers.store.RoofsSpec;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.StoredRun;

/** Decides the CRS of a map's vector files. */
public final class RunCrs {
    private RunCrs() {}

    /** For a released command: the user's choice, or else degrees. */
    public static OutputCrs orDegrees(
            @Nullable String typed, Supplier<OutputCrs> input, Grid map, String fileName, Notices notices) {
        return typed == null
                ? OutputCrs.LON_LAT
                : orDegrees(typed, input, map.lonLatBox().centre(), fileName, notices);
    }

    /** @param place where the results lie, in degrees */
    public static OutputCrs orDegrees(
            @Nullable String typed, Supplier<OutputCrs> input, Coordinate place, String fileName, Notices notices) {
        OutputCrs crs = typed == null ? OutputCrs.LON_LAT : OutputCrs.chosen(typed, input, place, notices);
        Tables.checkCrs(crs, fileName);
        if (!crs.isLonLat() && !Tables.isVector(fileName)) {
            notices.add(fileName + " holds no shapes, so " + crs.name()
                    + " is not used. Its lat and lon are degrees on WGS 84.");
        }
        return crs;
    }

    /** The user's choice, or else the map's CRS if that is projected. GeoJSON keeps the degrees of its standard. */
    public static OutputCrs forNewCommand(
            @Nullable String typed, Supplier<OutputCrs> input, Grid map, String fileName, Notices notices) {
        if (typed != null || Tables.extension(fileName).equals("geojson")) {
            return orDegrees(typed, input, map, fileName, notices);
        }
        OutputCrs own = OutputCrs.ifProjected(map.crs());
        if (!own.fitsShapefile() && Tables.extension(fileName).equals("shp")) {
            notices.add("Tiltmap cannot describe " + own.name()
                    + " in a shapefile's .prj, so the shapes are written in degrees on WGS 84.");
            return OutputCrs.LON_LAT;
        }
        return own;
    }

    /** The CRS of the user's own file: the regions', or without regions the map's. */
    public static OutputCrs input(@Nullable Table regions, TableOptions options, Grid map) {
        return regions == null ? OutputCrs.of(map.crs()) : ofTable(regions, options);
    }

    /** The same for a finished run, whose regions or buildings are read again. */
    public static OutputCrs input(StoredRun run, Grid map) {
        if (run.kind() == RunKind.ROOFS) {
            RoofsSpec roofs = RoofsJson.read(run).spec();
            return ofFile(roofs.buildings(), "buildings", roofs.table());
        }
        MapSpec spec = run.origin().spec();
        TableOptions options =
                spec == null ? TableOptions.DEFAULT : spec.siting().table();
        Path file = run.inputs().stream()
                .filter(input -> input.role() == InputFile.Role.REGIONS && !ShapefileParts.isPart(input.path()))
                .map(InputFile::path)
                .findFirst()
                .orElse(null);
        return file == null ? OutputCrs.of(map.crs()) : ofFile(file, "regions", options);
    }

    private static OutputCrs ofFile(Path file, String content, TableOptions options) {
        if (!Files.exists(file)) {
            throw new BadInputException(
                    Message.of("The run's " + content + " are no longer at " + file + ", so their CRS is not known.")
                            .remedy("Give its EPSG code with ", Setting.TO_CRS, "."));
        }
        return ofTable(Regions.read(file, options, new Notices()).table(), options);
    }

    /** The CRS in which a table of sites or regions came. */
    public static OutputCrs ofTable(Table table, TableOptions options) {
        return OutputCrs.parse(table.fileCrs() != null ? table.fileCrs() : options.crs());
    }
}
