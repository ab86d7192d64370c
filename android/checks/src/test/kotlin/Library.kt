package dev.deft.checks

import com.github.unidbg.file.linux.LinuxFileSystem
import com.github.unidbg.linux.android.AndroidARM64Emulator
import com.github.unidbg.linux.android.AndroidResolver
import com.github.unidbg.linux.android.LogCatHandler
import com.github.unidbg.linux.android.dvm.DvmObject
import com.github.unidbg.linux.file.SimpleFileIO
import com.github.unidbg.memory.SvcMemory
import org.objectweb.asm.Type
import java.io.File
import java.io.FileDescriptor
import java.io.InputStream
import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import java.nio.file.Files

/** A build of the native library, called through the dex's own declarations of its methods. */
abstract class Library : AutoCloseable {
    protected val scratch: File = Files.createTempDirectory("library").toFile()

    /** An empty folder that the library can write to. */
    abstract val folder: String

    /** The APK's descriptor, as the library knows it. */
    abstract val apkDescriptor: Int

    protected abstract fun invoke(method: Method, arguments: Array<out Any>): Any?

    /** Calls a native method, named as `Class.method` below the app's package. Throws what it throws. */
    fun call(name: String, vararg arguments: Any): Any? {
        val owner = Class.forName("${Apk.PACKAGE}.${name.substringBeforeLast('.')}")
        val method = owner.declaredMethods.single { it.name == name.substringAfterLast('.') && Modifier.isNative(it.modifiers) }
        check(method.parameterCount == arguments.size) { "$method no longer takes ${arguments.size} arguments" }
        return invoke(method, arguments)
    }
}

/** The library built for this machine. */
class DesktopLibrary : Library() {
    private val apk = Apk.file.inputStream()
    override val folder: String = scratch.path
    override val apkDescriptor = FileDescriptor::class.java.getDeclaredField("fd").apply { isAccessible = true }.getInt(apk.fd)

    init {
        System.loadLibrary("deft_jni")
    }

    override fun invoke(method: Method, arguments: Array<out Any>): Any? = try {
        method.invoke(null, *arguments)
    } catch (error: InvocationTargetException) {
        throw error.targetException
    }

    override fun close() = apk.close()
}

/** The APK's arm64 library, run by unidbg against Android 6's own C library. */
class EmulatedLibrary : Library() {
    /** The lines that the library has written to Android's log. */
    val log = mutableListOf<String>()

    private val logCat = LogCatHandler { _, _, tag, text -> log += "$tag: $text" }
    private val emulator = object : AndroidARM64Emulator(Apk.PACKAGE, scratch, emptyList()) {
        override fun createSyscallHandler(memory: SvcMemory) = EmulatedKernel(memory)

        override fun createFileSystem(root: File): LinuxFileSystem = object : LinuxFileSystem(this, root) {
            override fun getLogCatHandler() = logCat

            override fun createSimpleFileIO(file: File, flags: Int, path: String): SimpleFileIO = EmulatedFile(flags, file, path)
        }
    }
    private val vm = emulator.createDalvikVM()
    override val folder = "/files"
    override val apkDescriptor: Int

    private val exceptions = EmulatedExceptions(emulator, vm)

    init {
        // On a fault unidbg opens its debugger, which would wait for commands.
        System.setIn(InputStream.nullInputStream())
        emulator.memory.setLibraryResolver(AndroidResolver(23))
        vm.setJni(exceptions)
        val module = vm.loadLibrary(Apk.library, true).module
        Apk.file.copyTo(scratch.resolve("base.apk"))
        apkDescriptor = module.findSymbolByName("open", true).call(emulator, "/base.apk", 0).toInt()
        check(apkDescriptor >= 0) { "the emulator cannot open the APK" }
    }

    override fun invoke(method: Method, arguments: Array<out Any>): Any? {
        val owner = vm.resolveClass(method.declaringClass.name.replace('.', '/'))
        val signature = method.name + Type.getMethodDescriptor(method)
        val result = when (method.returnType) {
            Void.TYPE -> owner.callStaticJniMethod(emulator, signature, *arguments)
            Long::class.java -> owner.callStaticJniMethodLong(emulator, signature, *arguments)
            else -> owner.callStaticJniMethodObject<DvmObject<*>?>(emulator, signature, *arguments)?.value
        }
        exceptions.throwPending()
        return result
    }

    override fun close() = emulator.close()
}
