package dev.deft.checks

import org.jf.dexlib2.AccessFlags
import org.jf.dexlib2.dexbacked.DexBackedDexFile
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Test

/** R8 has kept whatever is found by name, and both sides of the bridge agree. */
class DexTest {
    private val classes = Apk.entries.keys.filter { it.endsWith(".dex") }
        .flatMap { DexBackedDexFile(null, Apk.read(it)).classes }
        .associateBy { it.type.removeSurrounding("L", ";").replace('/', '.') }

    @Test
    fun holdsEveryClassThatTheManifestNames() {
        val components = listOf("application", "activity", "service", "receiver", "provider").flatMap(Apk.manifest::all)
        val settingsScreens = Apk.manifest.all("meta-data").map { it["resource"] }.filter { it.endsWith(".xml") }
            .map { Apk.xml(it)["settingsActivity"] }
        val named = (components.map { it.className } + settingsScreens).filter(String::isNotEmpty)
        assertTrue(named.isNotEmpty())
        assertEquals(emptyList<String>(), named - classes.keys)
    }

    @Test
    fun holdsEveryClassThatTheLibraryNames() {
        val text = String(Apk.read(Apk.LIBRARY), Charsets.ISO_8859_1)
        val named = Regex("""dev/deft/[\w/$]+""").findAll(text).map { it.value.replace('/', '.') }.toSet()
        assertEquals(emptySet<String>(), named - classes.keys)
    }

    @Test
    fun nativeMethodsAndExportedSymbolsMatch() {
        val declared = classes.flatMap { (name, type) ->
            type.methods.filter { AccessFlags.NATIVE.isSet(it.accessFlags) }.map { symbol("$name.${it.name}") }
        }
        val symbols = run(given("readelf"), "--dyn-syms", "--wide", Apk.library)
        val exported = Regex("""Java_\w+""").findAll(symbols).map { it.value }.toList()
        assertTrue(declared.isNotEmpty())
        assertEquals("methods with no symbol", emptyList<String>(), declared - exported.toSet())
        assertEquals("symbols with no method", emptyList<String>(), exported - declared.toSet())
    }

    /** The JNI specification's short name for a method. */
    private fun symbol(method: String) = "Java_" + method.replace("_", "_1").replace("$", "_00024").replace('.', '_')
}
