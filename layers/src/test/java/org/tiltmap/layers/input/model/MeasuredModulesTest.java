package org.tiltmap.layers.input.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.pv.fit.DiodeFit;
import org.tiltmap.core.pv.fit.FuzzyFit;
import org.tiltmap.core.pv.fit.Measurements;
import org.tiltmap.core.pv.fit.Misfit;
import org.tiltmap.core.pv.fit.ModuleFit;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.DeSotoModel;
import org.tiltmap.core.pv.module.OperatingConditions;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.testing.Outside;

/** Real modules. The figures that it prints are those of docs/guide/modules.md. */
class MeasuredModulesTest {

    private static final String LIBRARY = "modules/sam-library-cec-modules-2021-12-01.csv";

    private static Measurements read(Path file) {
        return MeasurementTable.read(file, MeasurementTable.Stated.NOTHING, TableOptions.DEFAULT, new Notices());
    }

    @Test
    void aTimeColumnIsNotTemperatureAndARowMayGiveTheUnits(@TempDir Path folder) throws IOException {
        Measurements clean = read(Files.writeString(folder.resolve("a.csv"), "V,I\n0,2\n10,1.5\n"));
        assertThat(read(Files.writeString(folder.resolve("b.csv"), "t (s),V,I\n-,V,mA\n1,0,2000\n2,10,1500\n")))
                .isEqualTo(clean);
    }

    private static List<Table> randomDatasheets() {
        Table library = Tables.read(Outside.data(LIBRARY), TableOptions.DEFAULT, new Notices());
        List<Row> rows = new ArrayList<>(
                library.rows().stream().filter(row -> row.number() > 3).toList());
        Collections.shuffle(rows, new Random(1));
        return rows.stream()
                .limit(200)
                .map(row -> new Table("library", library.columns(), List.of(row)))
                .toList();
    }

    private static double value(Table module, String column) {
        return module.rows().get(0).cells().get(module.names().indexOf(column)).number();
    }

    @ParameterizedTest
    @CsvSource({"rtc_france_33C,7.7301e-4", "photowatt_pwp201_45C,2.0400e-3"})
    void benchmarkCurvesReachTheirPublishedOptimumFromAnySeed(String curve, double rmseA) {
        Measurements measured = read(Outside.data("modules/" + curve + ".csv"));
        for (int seed = 1; seed <= 5; seed++) {
            assertThat(Misfit.of(DiodeFit.singleDiode(measured, seed).model(), measured)
                            .rmseA())
                    .isCloseTo(rmseA, withinPercentage(0.01));
        }
        assertThat(Misfit.of(DiodeFit.twoDiodes(measured, 1).model(), measured).rmseA())
                .isLessThan(1.0001 * rmseA);
    }

    @Test
    void datasheetsAreReturnedByTheirFitAndByTheLibrarysParameters() {
        int power = 0;
        int gamma = 0;
        int library = 0;
        for (Table sheet : randomDatasheets()) {
            double statedW = value(sheet, "I_mp_ref") * value(sheet, "V_mp_ref");
            DeSotoModel fitted = DiodeFit.singleDiode(
                            MeasurementTable.of(
                                    sheet, MeasurementTable.Stated.NOTHING, TableOptions.DEFAULT, new Notices()),
                            1)
                    .model();
            DeSotoModel listed = CecLibrary.model(sheet, new Notices());
            power += Math.abs(fitted.ratedW() / statedW - 1) < 0.01 ? 1 : 0;
            gamma += Math.abs(fitted.gammaPercentPerC() - value(sheet, "gamma_r")) < 0.01 ? 1 : 0;
            library += Math.abs(listed.ratedW() / statedW - 1) < 0.01
                            && Math.abs(listed.gammaPercentPerC() - value(sheet, "gamma_r")) < 0.03
                    ? 1
                    : 0;
        }
        System.out.println("Of 200 datasheets: power within 1 % " + power + ", gamma within 0.01 " + gamma
                + ", library's own parameters " + library);
        assertThat(List.of(power, gamma, library)).allMatch(count -> count >= 198);
    }

    @Test
    void aLibraryRowIsFoundUnderPvlibsSpellingAndGivesItsOwnRatings() {
        Circuit circuit = ModuleFiles.open(
                        Outside.data(LIBRARY), Optional.of("ablytek_6MN6A270"), Setting.NAME, new Notices())
                .at(OperatingConditions.STANDARD);
        assertThat(circuit.openCircuitV()).isCloseTo(38.63, within(0.02));
        assertThat(circuit.maximumPower().voltageV()).isCloseTo(30.72, within(0.02));
        assertThatThrownBy(() -> CecLibrary.row(Outside.data(LIBRARY), "Ablytek", null, new Notices()))
                .hasMessageContaining("Ablytek 6MN6A275");
    }

    /** The minima are those of SciPy's least squares on pvlib's single diode, from many starts. */
    @ParameterizedTest
    @CsvSource({"mSi0166,1.465", "CIGS1-001,1.979", "aSiTandem72-46,1.133", "aSiTriple28324,1.127"})
    void matricesWithSeveralMinimaReachTheBestFromAnySeed(String name, double powerPercent) {
        Measurements matrix = read(Outside.data("modules/nrel-mpert/" + name + ".txt"));
        for (int seed = 1; seed <= 3; seed++) {
            assertThat(Misfit.of(DiodeFit.singleDiode(matrix, seed).model(), matrix)
                            .powerRmsePercent()
                            .orElseThrow())
                    .isCloseTo(powerPercent, within(0.005));
        }
    }

    @Test
    void cellTemperatureFollowsFromAirAndWind(@TempDir Path folder) throws IOException {
        // 30 + 1.14 (30 - 25) + 0.0175 (700 - 300) - 1.509 x 2. In the second row the equation is below the air.
        Measurements points = read(Files.writeString(
                folder.resolve("a.csv"),
                "irradiance,air temperature (F),wind (km/h),V,I\n700,86,7.2,0,2\n50,50,36,10,0.1\n"));
        assertThat(points.all().get(0).conditions().cellC()).isCloseTo(39.682, within(1e-9));
        assertThat(points.all().get(1).conditions().cellC()).isCloseTo(10, within(1e-9));
        assertThat(read(Files.writeString(
                                folder.resolve("b.csv"), "g,temp_air,wind_speed (m/s),t_cell,V,I\n700,30,2,51,0,2\n"))
                        .max()
                        .cellC())
                .isEqualTo(51);
        assertThatThrownBy(() ->
                        read(Files.writeString(folder.resolve("c.csv"), "g,temp_air,wind,V,I\n700,30,-999,0,2\n")))
                .hasMessageContaining("row 2")
                .hasMessageContaining("wind speed -999");
    }

    @Test
    void fuzzyRulesHelpAThinFilmButItsHeldOutErrorIsStillReported() {
        Notices notices = new Notices();
        ModuleFit fit =
                ModuleFit.of(ModuleFit.Kind.FUZZY, read(Outside.data("modules/nrel-mpert/CIGS39017.txt")), 1, notices);
        FuzzyFit.HeldOut errors = fit.heldOut().orElseThrow();
        assertThat(errors.fuzzy().powerRmsePercent().orElseThrow())
                .isBetween(5.0, errors.fixed().powerRmsePercent().orElseThrow());
        assertThat(notices.all())
                .filteredOn(notice -> notice.contains("unfit"))
                .singleElement()
                .asString()
                .contains("held out");
    }
}
