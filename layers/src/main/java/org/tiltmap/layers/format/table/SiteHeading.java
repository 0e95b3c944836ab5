package org.tiltmap.layers.format.table;

import java.util.List;

/** The columns that give a site's name and position, under their English, French and Spanish headers. */
public enum SiteHeading {
    NAME("name nom nombre site sitename station city town ville ciudad place label id"),
    LATITUDE("lat latitude latitud lati latdd latdeg gpslat gpslatitude decimallatitude decimallat sitelat sitelatitude"
            + " latitudey laty ylat ylatitude"),
    LONGITUDE("lon longitude longitud long lng longi londd longdd londeg gpslon gpslong gpslongitude decimallongitude"
            + " decimallon sitelon sitelongitude longitudex lonx longx xlon xlong xlongitude"),
    X("x easting east est este xcoord coordx coordenadax pointx utmx xutm xl93 xlambert93 utme utmeasting"),
    Y("y northing north nord norte ycoord coordy coordenaday pointy utmy yutm yl93 ylambert93 utmn utmnorthing"),
    WKT("wkt geometry geom thegeom wktgeom geometrie geometria"),
    /** Both coordinates in one cell. */
    PAIR("latlon latlong latlng latitudelongitude lonlat longlat lnglat longitudelatitude coordinates coords coord"
            + " coordonnees coordenadas gps gpscoordinates coordonneesgps coordenadasgps position posicion location"
            + " localisation ubicacion geopoint geopoint2d"),
    ALTITUDE("alt altitude elevation elev altitud elevacion ele cota altm altft elevm elevft altitudem altitudeft"
            + " elevationm elevationft altitudefeet elevationfeet elevfeet altitudemeters elevationmeters"
            + " masl msnm gpsaltitude gpsalt gpselevation sitealtitude siteelevation"
            + " stationaltitude stationelevation groundelevation altura height hauteur z");

    private final List<String> keys;

    SiteHeading(String keys) {
        this.keys = List.of(keys.split(" "));
    }

    /** The matching columns, the most explicit first. */
    public List<Integer> in(List<String> names) {
        return Header.find(names, keys);
    }

    /** Whether these names could head a table of positions. */
    public static boolean givesPosition(List<String> names) {
        return (LATITUDE.isIn(names) && LONGITUDE.isIn(names)) || (X.isIn(names) && Y.isIn(names)) || WKT.isIn(names);
    }

    private boolean isIn(List<String> names) {
        return !in(names).isEmpty();
    }
}
