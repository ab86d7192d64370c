package dev.deft.checks

import com.android.zipflinger.ZipArchive
import net.dongliu.apk.parser.ApkFile
import org.w3c.dom.Element
import java.io.File
import java.util.zip.ZipFile
import javax.xml.parsers.DocumentBuilderFactory

/** A path that Gradle passes as the system property `deft.NAME`. */
fun given(name: String): File = givenList(name).single()

fun givenList(name: String): List<File> =
    checkNotNull(System.getProperty("deft.$name")) { "run the checks with `cargo xtask check-apk`" }.split(File.pathSeparator).map(::File)

/** What a program prints; it must succeed. */
fun run(vararg command: Any): String {
    val process = ProcessBuilder(command.map(Any::toString)).redirectErrorStream(true).start()
    val output = process.inputStream.bufferedReader().readText()
    check(process.waitFor() == 0) { "${command[0]} failed:\n$output" }
    return output
}

/** The file under test. */
object Apk {
    const val PACKAGE = "dev.deft.keyboard"
    val ABI = given("abi").path
    val LIBRARY = "lib/$ABI/libdeft_jni.so"

    val file = given("apk")
    val entries: Map<String, com.android.zipflinger.Entry> = ZipArchive.listEntries(file.toPath())

    fun read(name: String): ByteArray = ZipFile(file).use {
        it.getInputStream(it.getEntry(name) ?: error("no $name in the APK")).readBytes()
    }

    /** The native library, as a file of its own. */
    val library: File by lazy { File.createTempFile("libdeft_jni", ".so").apply { writeBytes(read(LIBRARY)) } }

    val manifest: Element by lazy { xml("AndroidManifest.xml") }

    /** A compiled XML file, with resources resolved to their values. */
    fun xml(name: String): Element {
        val text = ApkFile(file).use { it.transBinaryXml(name) }
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(text.byteInputStream()).documentElement
    }
}

fun Element.all(tag: String): List<Element> = getElementsByTagName(tag).let { nodes -> List(nodes.length) { nodes.item(it) as Element } }

/** An attribute in Android's namespace; empty if it is not set. */
operator fun Element.get(name: String): String = getAttribute("android:$name")

/** The name of a component's class. */
val Element.className: String get() = this["name"].let { if (it.startsWith(".")) Apk.PACKAGE + it else it }
