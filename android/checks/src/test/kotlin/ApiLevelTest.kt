package dev.deft.checks

import android.content.Context
import android.view.View
import org.codehaus.mojo.animal_sniffer.SignatureBuilder
import org.codehaus.mojo.animal_sniffer.SignatureChecker
import org.codehaus.mojo.animal_sniffer.logging.Logger
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger
import org.junit.Assert.assertEquals
import org.junit.Test
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.OutputStream
import java.io.PrintStream

/** The classes that went into the dex call only the public API of level 26, except where marked `@NewerApi`. */
class ApiLevelTest {
    @Test
    fun unmarkedCodeCallsNothingHiddenOrNewer() {
        assertEquals("", undefined(givenList("classes"), honourMarks = true).joinToString("\n"))
    }

    /** The stand-in SDK knows only some levels, so Android Lint cannot tell that a guard is too low: each level is looked up. */
    @Test
    fun markedCodeCallsOnlyListedApis() {
        val list = given("checkout").resolve("android/checks/newer-apis.txt")
        val listed = list.readLines().filter { it.isNotBlank() && !it.startsWith("#") }.map { it.substringAfter(' ') }.toSet()
        val called = undefined(givenList("classes"), honourMarks = false).map(::member).toSet()
        assertEquals("find these in Android's public reference, then add them to $list", "", (called - listed).joinToString("\n"))
        assertEquals("remove these from $list", "", (listed - called).joinToString("\n"))
    }

    @Test
    fun theCheckFindsInheritedAndHiddenCalls() {
        val checks = File(checkNotNull(javaClass.protectionDomain).codeSource.location.toURI())
        val found = undefined(listOf(checks.resolve("dev/deft/checks/Careless.class")), honourMarks = true).map(::member)
        assertEquals(listOf("resetPivot()", "isLayoutRtl()"), found.map { it.substringAfterLast('.') })
    }

    private fun member(fault: String) = fault.substringAfter("Undefined reference: ")

    private fun undefined(classes: List<File>, honourMarks: Boolean): List<String> {
        val faults = mutableListOf<String>()
        val logger = object : Logger by PrintWriterLogger(PrintStream(OutputStream.nullOutputStream())) {
            override fun error(message: String) {
                faults += message
            }
        }
        // Our own classes join the signature instead of being ignored, so that the methods they inherit are checked too.
        val known = ByteArrayOutputStream()
        given("signature").inputStream().use { level ->
            val builder = SignatureBuilder(arrayOf(level), known, logger)
            (classes + givenList("runtime")).forEach(builder::process)
            builder.close()
        }
        val checker = SignatureChecker(known.toByteArray().inputStream(), emptySet(), logger)
        checker.setSourcePath(emptyList())
        checker.setAnnotationTypes(if (honourMarks) listOf("${Apk.PACKAGE}.NewerApi") else emptyList())
        classes.forEach(checker::process)
        return faults
    }
}

/** Makes the two mistakes that the check exists to find. Never run. */
private class Careless(context: Context) : View(context) {
    fun newer() = resetPivot()

    fun hidden() = isLayoutRtl
}
