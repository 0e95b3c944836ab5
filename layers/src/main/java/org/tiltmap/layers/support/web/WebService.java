package org.tiltmap.layers.support.web;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tiltmap.core.support.BadInputException;

/** The services that Tiltmap can call, with their addresses, their rate limits and the credit that they require. */
public enum WebService {
    POWER(
            "nasa-power",
            "https://power.larc.nasa.gov",
            0,
            "download the data elsewhere and give that file as the climate, or use the built-in climate",
            "The data was obtained from the National Aeronautics and Space Administration (NASA) Langley Research Center (LaRC)"
                    + " Prediction of Worldwide Energy Resource (POWER) Project funded through the NASA Earth Science Division.",
            "TILTMAP_POWER_URL"),
    /** It allows 30 calls a second. */
    PVGIS(
            "pvgis",
            "https://re.jrc.ec.europa.eu",
            40,
            "give a weather file as the climate, or use the built-in climate",
            "PVGIS \u00a9 European Union.",
            "TILTMAP_PVGIS_URL"),
    COPERNICUS_30(
            "copernicus-30",
            "https://copernicus-dem-30m.s3.amazonaws.com",
            0,
            "give a DEM file, or leave the DEM out for level ground",
            copernicusCredit("WorldDEM-30"),
            "TILTMAP_COPERNICUS_URL"),
    COPERNICUS_90(
            "copernicus-90",
            "https://copernicus-dem-90m.s3.amazonaws.com",
            0,
            "give a DEM file, or leave the DEM out for level ground",
            copernicusCredit("WorldDEM\u2122-90"),
            "TILTMAP_COPERNICUS_90_URL",
            "TILTMAP_COPERNICUS_URL"),
    WORLDCOVER(
            "worldcover",
            "https://esa-worldcover.s3.eu-central-1.amazonaws.com",
            0,
            "give a land cover file as the exclusion, or leave it out",
            "\u00a9 ESA WorldCover project 2021 / Contains modified Copernicus Sentinel data (2021) processed by ESA WorldCover"
                    + " consortium (CC BY 4.0; Zanaga et al. 2022, doi:10.5281/zenodo.7254221).",
            "TILTMAP_WORLDCOVER_URL"),
    /** The server of a file whose address the user gave. */
    OTHER("the server", "", 0, "download the file elsewhere and give its path", "");

    private final String keyword;
    private final String ownAddress;
    private final int intervalMs;
    private final String offlineRemedy;
    private final String credit;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> variables;

    /** @param variables those that replace its address, in order of precedence */
    WebService(
            String keyword,
            String ownAddress,
            int intervalMs,
            String offlineRemedy,
            String credit,
            String... variables) {
        this.keyword = keyword;
        this.ownAddress = ownAddress;
        this.intervalMs = intervalMs;
        this.offlineRemedy = offlineRemedy;
        this.credit = credit;
        this.variables = List.of(variables);
    }

    public static Optional<WebService> named(String word) {
        return Arrays.stream(values())
                .filter(service -> service != OTHER && service.keyword.equalsIgnoreCase(word))
                .findFirst();
    }

    /** What the user types to ask for it. */
    public String keyword() {
        return keyword;
    }

    /** In the provider's words. */
    public String credit() {
        return credit;
    }

    /** The root of its addresses, without a closing slash. */
    public String root(WebSettings settings) {
        for (String variable : variables) {
            String url = settings.variable(variable).orElse("");
            if (url.matches("https?://([A-Za-z0-9.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?(/[\\w./~-]*)?")) {
                return url.replaceFirst("/+$", "");
            } else if (!url.isEmpty()) {
                throw new BadInputException(
                        variable + " is " + url + ", which is not the root of a web service. Give one such as "
                                + ownAddress + ", or unset it.");
            }
        }
        return ownAddress;
    }

    /** A sentence on what to check when a request is refused. */
    public String addressRemedy() {
        return "Check " + (variables.isEmpty() ? "the address" : variables.get(variables.size() - 1)) + ".";
    }

    /** A sentence on how to work without it. */
    public String offlineRemedy() {
        return "To go on offline, " + offlineRemedy + ".";
    }

    /** The shortest time between the starts of two requests. */
    Duration interval() {
        return Duration.ofMillis(intervalMs);
    }

    /** NASA asks for one request at a time. */
    public int connections() {
        return this == POWER ? 1 : 4;
    }

    private static String copernicusCredit(String product) {
        return "Produced using Copernicus " + product
                + " \u00a9 DLR e.V. 2010-2014 and \u00a9 Airbus Defence and Space GmbH 2014-2018"
                + " provided under COPERNICUS by the European Union and ESA; all rights reserved. The organisations in charge of the"
                + " Copernicus programme by law or by delegation do not incur any liability for any use of the Copernicus "
                + product + ".";
    }
}
