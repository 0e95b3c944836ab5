package org.tiltmap.layers.input.climate.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.raster.RasterSource;

/**
 * One grid of one quantity, whatever the format it came in.
 *
 * @param unit as the file states it, or empty
 */
record ClimateBand(ClimateVariable quantity, MonthLabel label, String unit, RasterSource raster, int index) {
    /**
     * The bands of a raster. One band is the year, or the month in the file's name; twelve are the months; several
     * times twelve are several years. Descriptions that name a quantity or a month override that.
     */
    static List<ClimateBand> of(
            RasterSource raster, String name, IntFunction<String> description, IntFunction<String> unit) {
        ClimateVariable ofFile = ClimateVariable.named(name);
        Map<ClimateVariable, List<Integer>> byQuantity = new EnumMap<>(ClimateVariable.class);
        for (int index = 0; index < raster.bands(); index++) {
            ClimateVariable described = ClimateVariable.named(description.apply(index));

            ClimateVariable quantity =
                    ofFile == ClimateVariable.OTHER || described == ClimateVariable.UNKNOWN ? ofFile : described;
            byQuantity.computeIfAbsent(quantity, each -> new ArrayList<>()).add(index);
        }
        List<ClimateBand> bands = new ArrayList<>();
        byQuantity.forEach((quantity, indices) -> {
            int[] months = indices.stream()
                    .map(description::apply)
                    .mapToInt(text -> ClimateVariable.named(text) == ClimateVariable.UNKNOWN
                            ? MonthLabel.monthNamed(text)
                            : MonthLabel.of(text).month())
                    .toArray();
            int count = indices.size();
            boolean described =
                    Arrays.stream(months).filter(month -> month >= 0).distinct().count() > 1;
            if (!described && count > 1 && count != Almanac.MONTHS + 1 && count % Almanac.MONTHS != 0) {
                if (quantity != ClimateVariable.OTHER && quantity != ClimateVariable.UNKNOWN) {
                    throw new BadInputException(
                            raster.name() + " has " + count
                                    + " bands. A climate raster has one band for the year, or twelve from January to December.");
                }
                bands.add(new ClimateBand(ClimateVariable.OTHER, MonthLabel.of(name), "", raster, 0));
                return;
            }
            for (int i = 0; i < count; i++) {
                // A thirteenth band is the year, as NASA's files have it.
                int month = described
                        ? months[i]
                        : count == Almanac.MONTHS + 1 && i == count - 1 ? MonthLabel.WHOLE_YEAR : i % Almanac.MONTHS;
                MonthLabel label = count > 1 ? new MonthLabel(raster.name(), month) : MonthLabel.of(name);
                if (count == 1 && label.month() == MonthLabel.WHOLE_YEAR) {
                    label = new MonthLabel(label.series(), months[0]);
                }
                if (count == 1 || month != MonthLabel.WHOLE_YEAR) {
                    bands.add(new ClimateBand(quantity, label, unit.apply(indices.get(i)), raster, indices.get(i)));
                }
            }
        });
        return bands;
    }

    ClimateBand as(ClimateVariable other) {
        return new ClimateBand(other, label, unit, raster, index);
    }
}
