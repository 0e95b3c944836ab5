package org.tiltmap.process;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;
import java.util.Arrays;

/** An image of any number of float bands. Java asks for a colour space, although these bands are not colours. */
final class BandImage {
    private BandImage() {}

    static RenderedImage of(WritableRaster raster) {
        ColorSpace space = raster.getNumBands() == 1
                ? ColorSpace.getInstance(ColorSpace.CS_GRAY)
                : new FirstBandAsGrey(raster.getNumBands());
        ComponentColorModel colours =
                new ComponentColorModel(space, false, false, Transparency.OPAQUE, DataBuffer.TYPE_FLOAT);
        return new BufferedImage(colours, raster, false, null);
    }

    private static final class FirstBandAsGrey extends ColorSpace {
        private static final long serialVersionUID = 1L;

        FirstBandAsGrey(int bands) {
            super(Math.min(TYPE_FCLR, TYPE_2CLR + bands - 2), bands);
        }

        @Override
        public float[] toRGB(float[] values) {
            float grey = Math.max(0, Math.min(1, values[0]));
            return new float[] {grey, grey, grey};
        }

        @Override
        public float[] fromRGB(float[] rgb) {
            return Arrays.copyOf(rgb, getNumComponents());
        }

        @Override
        public float[] toCIEXYZ(float[] values) {
            return getInstance(CS_sRGB).toCIEXYZ(toRGB(values));
        }

        @Override
        public float[] fromCIEXYZ(float[] xyz) {
            return fromRGB(getInstance(CS_sRGB).fromCIEXYZ(xyz));
        }
    }
}
