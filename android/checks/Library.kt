package dev.deft.checks

import com.github.unidbg.linux.android.AndroidEmulatorBuilder
import com.github.unidbg.linux.android.AndroidResolver
import com.github.unidbg.linux.android.dvm.AbstractJni
import com.github.unidbg.linux.android.dvm.BaseVM
import com.github.unidbg.linux.android.dvm.DvmObject
import org.objectweb.asm.Type
import java.io.File
import java.io.FileDescriptor
import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import java.nio.file.Files

/** A build of the native library, called through the app's own declarations of its methods. */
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
    private val emulator = AndroidEmulatorBuilder.for64Bit().setProcessName(Apk.PACKAGE).setRootDir(scratch).build()
    private val vm = emulator.createDalvikVM()
    override val folder = "/files"
    override val apkDescriptor: Int

    /** Where unidbg keeps a pending exception. It has no getter. */
    private val pending = BaseVM::class.java.getDeclaredField("throwable").apply { isAccessible = true }

    init {
        emulator.memory.setLibraryResolver(AndroidResolver(23))
        vm.setJni(object : AbstractJni() {})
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
        val thrown = pending.get(vm) as DvmObject<*>? ?: return result
        pending.set(vm, null)
        throw Class.forName(thrown.objectType.name).getConstructor(String::class.java).newInstance(thrown.value) as Throwable
    }

    override fun close() = emulator.close()
}
