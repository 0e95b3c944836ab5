package org.tiltmap.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.testing.Outside;

/** The sample street, against the angles with which it was made and the tables that the run wrote. */
class RoofsCallTest {
    @TempDir
    Path folder;

    @Test
    void theResultHasTheFiguresOfTheTablesAndStartsFromThePreset() throws IOException {
        Tiltmap tiltmap = Tiltmap.defaults().withNotices(notice -> {}).with("roof.system_cost", 1000);
        RoofsRequest street = RoofsRequest.into(
                        folder,
                        Outside.project("sample-data/street-surface.tif"),
                        Outside.project("sample-data/street-buildings.geojson"))
                .withCanopy(Outside.project("sample-data/street-trees.tif"));
        Files.writeString(folder.resolve("buildings.csv"), "mine");
        assertThatThrownBy(() -> tiltmap.roofs(street))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("RoofsRequest.withOverwrite");

        RoofsResult result = tiltmap.roofs(street.withOverwrite());

        List<List<String>> lines = Files.readAllLines(folder.resolve("buildings.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        Map<String, ToDoubleFunction<BuildingResult>> columns = Map.of(
                "usable_m2",
                BuildingResult::usableM2,
                "kwp",
                BuildingResult::kwp,
                "kwh_yr",
                BuildingResult::kwhPerYear,
                "co2_t_yr",
                BuildingResult::co2TonnesPerYear,
                "npv",
                BuildingResult::npv,
                "rank",
                each -> each.rank().orElseThrow(),
                "class",
                each -> each.roofClass().orElseThrow());
        assertThat(result.buildings()).hasSize(10);
        assertThat(result.ranking()).isNotEmpty().allSatisfy(building -> {
            columns.forEach((name, value) -> {
                BigDecimal written = new BigDecimal(
                        lines.get(building.row()).get(lines.get(0).indexOf(name)));
                assertThat(value.applyAsDouble(building))
                        .as(name)
                        .isCloseTo(
                                written.doubleValue(),
                                within(0.51 * written.ulp().doubleValue()));
            });
            assertThat(building.capex())
                    .isCloseTo(1000 + Preset.ROOF.scenario().get(MoneyKeys.CAPEX) * building.kwp(), within(0.01));
        });
        assertThat(result.total().kwhPerYear())
                .isCloseTo(
                        result.buildings().stream()
                                .flatMap(each -> each.facets().stream())
                                .mapToDouble(FacetResult::kwhPerYear)
                                .sum(),
                        within(0.01));

        BuildingResult hall = result.buildings().get(9);
        FacetResult sunny = Collections.max(hall.facets(), Comparator.comparingDouble(FacetResult::poaKwhPerM2));
        assertThat(hall.name()).isEqualTo("Market hall");
        assertThat(sunny.slopeDeg()).isCloseTo(15, within(0.5));
        assertThat(sunny.aspectDeg()).isCloseTo(172, within(1.0));
        assertThat(result.caveats()).anyMatch(caveat -> caveat.contains("strength"));
    }
}
