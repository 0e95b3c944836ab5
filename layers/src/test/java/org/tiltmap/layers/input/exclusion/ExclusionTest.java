package org.tiltmap.layers.input.exclusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.testing.Gdal;
import org.tiltmap.testing.Outside;

class ExclusionTest {
    @Test
    void aRasterThatCannotExcludeWhatWasAskedSaysSo(@TempDir Path folder) {
        Path file = Gdal.translate(
                Outside.project("sample-data/jacksboro.tif"), folder.resolve("a.tif"), "-b 1 -b 1 -b 1 -a_nodata 0");
        Grid grid = RasterFile.open(file).grid();
        Notices notices = new Notices();
        assertThatThrownBy(() -> new Exclusion(file, List.of(0.0), 0).open(grid, TableOptions.DEFAULT, notices))
                .hasMessageContainingAll("a.tif declares 0 as nodata", "-unsetnodata");
        assertThat(notices.all()).singleElement().asString().contains("3 bands");
    }
}
