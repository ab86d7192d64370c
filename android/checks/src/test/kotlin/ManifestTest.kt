package dev.deft.checks

import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.w3c.dom.Element

/** What the APK declares to Android. */
class ManifestTest {
    private val application = Apk.manifest.all("application").single()

    @Test
    fun declaresAKeyboardThatWorksBeforeTheFirstUnlock() {
        val service = application.all("service").single { it.has("action", "android.view.InputMethod") }
        // Android remembers the chosen keyboard by these two names.
        assertEquals(Apk.PACKAGE, Apk.manifest.getAttribute("package"))
        assertEquals("dev.deft.keyboard.DeftService", service.className)
        assertEquals("android.permission.BIND_INPUT_METHOD", service["permission"])
        assertEquals("true", service["exported"])
        assertEquals("true", service["directBootAware"])
        val method = Apk.xml(service.all("meta-data").single { it["name"] == "android.view.im" }["resource"])
        assertEquals("input-method", method.tagName)
        assertTrue("there is no subtype", method.all("subtype").isNotEmpty())
    }

    @Test
    fun hasALauncherAndAnIcon() {
        val launcher = application.all("activity").single { it.has("category", "android.intent.category.LAUNCHER") }
        assertTrue(launcher.has("action", "android.intent.action.MAIN"))
        assertEquals("true", launcher["exported"])
        assertTrue("no icon at '${application["icon"]}'", application["icon"] in Apk.entries)
    }

    @Test
    fun cannotReachTheNetwork() {
        assertFalse(Apk.manifest.all("*").any { it["name"] == "android.permission.INTERNET" })
    }

    @Test
    fun keepsItsDataToItself() {
        assertEquals("false", application["allowBackup"])
        assertTrue("it is debuggable", application["debuggable"] in listOf("", "false"))
    }

    @Test
    fun androidsOwnToolReadsItsLevels() {
        val badging = run(given("aapt2"), "dump", "badging", Apk.file).lines()
        for (line in listOf("minSdkVersion:'26'", "targetSdkVersion:'36'", "native-code: '${Apk.ABI}'")) {
            assertTrue("no $line in $badging", line in badging)
        }
    }

    @Test
    fun isNoOlderThanTheFirstRelease() {
        assertTrue("Android refuses a lower version code", Apk.manifest["versionCode"].toInt() >= 1000)
    }

    @Test
    fun loadsItsLibraryInPlace() = assertEquals("false", application["extractNativeLibs"])

    private fun Element.has(tag: String, name: String) = all(tag).any { it["name"] == name }
}
