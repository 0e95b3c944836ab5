package org.tiltmap.layers.input.climate.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource({
        "GHI.tif, GHI, 0",
        "GHI_avg_daily.tif, GHI, 0",
        "DIF.tif, DHI, 0",
        "TEMP.tif, TEMPERATURE, 0",
        "ELE.tif, HEIGHT, 0",
        "GTI.tif, OTHER, 0",
        "PVOUT_03.tif, OTHER, 3",
        "GHI (1).tif, GHI, 0",
        "ghi_2020.tif, GHI, 0",
        "ghi_March.asc, GHI, 3",
        "wc2.1_2.5m_srad_01.tif, GHI, 1",
        "wc2.1_10m_tavg_10.tif, TEMPERATURE, 10",
        "wc2.1_5m_elev.tif, HEIGHT, 0",
        "wc2.1_30s_tmax_02.tif, OTHER, 2",
        "wc2.1_10m_bio_1.tif, OTHER, 1",
        "wc2.0_30s_wind_12.tif, WIND, 12",
        "tmean7.asc, TEMPERATURE, 7",
        "CHELSA_rsds_1981-2010_02_V.2.1.tif, GHI, 2",
        "CHELSA_tas_11_1981-2010_V.2.1.tif, TEMPERATURE, 11",
        "CHELSA_rsds_1981-2010_mean_V.2.1.tif, GHI, 0",
        "CHELSA_rsds_1981-2010_max_V.2.1.tif, OTHER, 0",
        "CHELSA_sfcWind_04_1981-2010_V.2.1.tif, WIND, 4",
        "CHELSA_temp10_06_1979-2013_V1.2_land.tif, TEMPERATURE, 6",
        "sse6_ghi_0p5deg.tif, GHI, 0",
        "ghi_kwh_m2_day.tif, GHI, 0",
        "srad_10min.tif, GHI, 0",
        "SIS_201007.nc, GHI, 7",
        "t2m.nc, TEMPERATURE, 0",
        "ghi_utm11n.tif, GHI, 0",
        "ghi_zone_11n.tif, GHI, 0",
        "era5_ssrd_m3.tif, GHI, 3",
        "direct normal irradiation, OTHER, 0",
        "sunny.tif, UNKNOWN, 0"
    })
    void providersNamesGiveQuantityAndMonth(String name, ClimateVariable quantity, int month) {
        assertThat(ClimateVariable.named(name)).isEqualTo(quantity);
        assertThat(MonthLabel.of(name).month() + 1).isEqualTo(month);
    }

    @Test
    void monthsAndYearsShareASeriesButCellSizesDoNot() {
        assertThat(MonthLabel.of("CHELSA_tas_01_2001_V.2.1.tif").series())
                .isEqualTo(MonthLabel.of("CHELSA_tas_12_2002_V.2.1.tif").series());
        assertThat(MonthLabel.of("wc2.1_5m_srad_01.tif").series())
                .isNotEqualTo(MonthLabel.of("wc2.1_10m_srad_01.tif").series());
    }

    @ParameterizedTest
    @CsvSource({
        "kW-hr/m^2/day, 1",
        "kWh/m²/day, 1",
        "MJ m-2 d-1, 0.277778",
        "kJ m-2 day-1, 0.000277778",
        "W m**-2, 0.024",
        "kWh per m2 per year, 0.00273973",
        "kWh/m2/month, 0.0322581",
        "J/cm2/day, 0.00277778"
    })
    void unitsAreReadInTheirUsualSpellings(String unit, double kwhPerDayInJanuary) {
        assertThat(IrradiationGridUnit.stated(unit))
                .singleElement()
                .satisfies(read -> assertThat(read.perDay(0)).isCloseTo(kwhPerDayInJanuary, withinPercentage(0.001)));
    }
}
