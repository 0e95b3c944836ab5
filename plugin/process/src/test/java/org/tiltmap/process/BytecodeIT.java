package org.tiltmap.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.tiltmap.layers.format.raster.RasterFormat;
import org.tiltmap.layers.format.vector.TableFormat;

/** What the plugin's jar holds, and what its classes ask of a host. */
class BytecodeIT {
    private static final String RASTER_FORMATS = "META-INF/services/" + RasterFormat.class.getName();
    private static final int CLASS = 7;
    private static final Set<Integer> MEMBERS = Set.of(9, 10, 11);

    private record Reference(String owner, String name, String descriptor) {}

    private static Map<String, byte[]> jar;
    private static final Set<String> TYPES = new TreeSet<>();
    private static final Set<Reference> CALLED = new HashSet<>();

    @BeforeAll
    static void readConstantPools() throws IOException {
        jar = Zip.entries(Zip.files().get(Zip.NAME + ".jar"));
        jar.forEach((name, bytes) -> {
            if (name.endsWith(".class")) {
                read(new ClassReader(bytes));
            }
        });
    }

    private static void read(ClassReader reader) {
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int item = 1; item < reader.getItemCount(); item++) {
            int at = reader.getItem(item);
            int tag = at == 0 ? 0 : reader.readByte(at - 1);
            if (tag == CLASS) {
                String name = reader.readUTF8(at, buffer);
                // The compiler also lists a class whose constants it inlined, which the jar can do without.
                if (!name.startsWith("org/tiltmap/")) {
                    addTypes(name.startsWith("[") ? name : "L" + name + ";");
                }
            } else if (MEMBERS.contains(tag)) {
                int member = reader.getItem(reader.readUnsignedShort(at + 2));
                Reference reference = new Reference(
                        reader.readClass(at, buffer),
                        reader.readUTF8(member, buffer),
                        reader.readUTF8(member + 2, buffer));
                addTypes(reference.descriptor()
                        + (reference.owner().startsWith("[") ? "" : "L" + reference.owner() + ";"));
                if (reference.owner().startsWith("org/geotools/")) {
                    CALLED.add(reference);
                }
            }
        }
    }

    private static void addTypes(String descriptor) {
        Pattern.compile("L([^;]+);").matcher(descriptor).results().forEach(type -> TYPES.add(type.group(1)));
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name.replace('/', '.'), false, BytecodeIT.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    private static Member resolve(Reference reference) {
        Class<?> owner = load(reference.owner());
        return Stream.<Member[]>of(
                        owner.getMethods(),
                        owner.getDeclaredMethods(),
                        owner.getFields(),
                        owner.getDeclaredConstructors(),
                        Object.class.getMethods())
                .flatMap(Arrays::stream)
                .filter(member -> member instanceof Constructor<?> made
                        ? reference.name().equals("<init>")
                                && Type.getConstructorDescriptor(made).equals(reference.descriptor())
                        : member.getName().equals(reference.name())
                                && (!(member instanceof Method method)
                                        || Type.getMethodDescriptor(method).equals(reference.descriptor())))
                .findFirst()
                .orElseThrow(() -> new AssertionError(reference));
    }

    @Test
    void theZipIsOneJarWithItsLicences() throws IOException {
        assertThat(Zip.files().keySet())
                .allMatch(name -> name.equals(Zip.NAME + ".jar") || name.startsWith("tiltmap-licences/"))
                .contains("tiltmap-licences/LICENSE", "tiltmap-licences/LIBRARIES.txt")
                .anyMatch(name -> name.matches(".*/commons-math3/.*NOTICE.*"))
                .anyMatch(name -> name.matches(".*/jackson-databind/.*NOTICE.*"));
    }

    @Test
    void nothingInTheJarCanClashWithAHost() {
        assertThat(jar.keySet().stream().filter(name -> !name.startsWith("org/tiltmap/")))
                .isSubsetOf(
                        "META-INF/MANIFEST.MF",
                        RASTER_FORMATS,
                        "META-INF/services/" + TableFormat.class.getName(),
                        "META-INF/services/org.geotools.process.ProcessFactory",
                        "META-INF/services/org.geotools.filter.FunctionFactory");
    }

    /** So a new format is either registered in the plugin's jar or refused there by name. */
    @Test
    void theJarAccountsForEveryRasterFormat() {
        List<String> listed = new String(jar.get(RASTER_FORMATS), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
        assertThat(listed).allMatch(name -> jar.containsKey(name.replace('.', '/') + ".class"));
        for (RasterFormat format : ServiceLoader.load(RasterFormat.class)) {
            if (!listed.contains(format.getClass().getName())) {
                assertThat(new OmittedRasters().extensions()).containsAll(format.extensions());
            }
        }
    }

    /**
     * So no JAI, JAI-EXT, JAI Tools or Java EE, which GeoTools 34 and 35 dropped, even as a method's parameter or
     * result.
     */
    @Test
    void aHostIsAskedOnlyForGeoToolsAndItsApi() {
        assertThat(TYPES).contains("org/geotools/coverage/grid/GridCoverage2D");
        assertThat(TYPES.stream()
                        .filter(type -> !jar.containsKey(type + ".class"))
                        .filter(type -> !type.matches("(org/geotools|org/locationtech/jts|javax/measure)/.*"))
                        // The pipelines also write reports, which no process asks for.
                        .filter(type -> !type.startsWith("org/tiltmap/layers/render/chart/"))
                        .filter(type -> ClassLoader.getPlatformClassLoader().getResource(type + ".class") == null))
                .isEmpty();
    }

    @Test
    void nothingIsCalledThatGeoToolsRemovedOrDeprecated() {
        assertThat(CALLED).hasSizeGreaterThan(100);
        assertThat(CALLED.stream().filter(each -> (each.owner() + each.name()).matches(".*(JAI|Jai).*")))
                .isEmpty();
        assertThat(CALLED.stream()
                        .filter(each -> load(each.owner()).isAnnotationPresent(Deprecated.class)
                                || ((AnnotatedElement) resolve(each)).isAnnotationPresent(Deprecated.class)))
                .isEmpty();
        // Inherited from JAI, and from its successor in later releases.
        assertThat(CALLED.stream()
                        .filter(each ->
                                resolve(each).getDeclaringClass().getName().contains(".jai"))
                        .map(Reference::name))
                .containsExactly("getProperty");
    }
}
