package dev.deft.checks

import com.github.unidbg.AndroidEmulator
import com.github.unidbg.Emulator
import com.github.unidbg.arm.Arm64Svc
import com.github.unidbg.arm.backend.Backend
import com.github.unidbg.arm.context.Arm64RegisterContext
import com.github.unidbg.arm.context.RegisterContext
import com.github.unidbg.linux.ARM64SyscallHandler
import com.github.unidbg.linux.android.dvm.AbstractJni
import com.github.unidbg.linux.android.dvm.BaseVM
import com.github.unidbg.linux.android.dvm.DvmClass
import com.github.unidbg.linux.android.dvm.DvmObject
import com.github.unidbg.linux.android.dvm.VM
import com.github.unidbg.linux.android.dvm.VaList
import com.github.unidbg.linux.file.SimpleFileIO
import com.github.unidbg.memory.SvcMemory
import java.io.File

// What Android has, the library uses, and unidbg lacks.

/** A file that also knows the call with which Rust duplicates a descriptor. */
class EmulatedFile(flags: Int, file: File, path: String) : SimpleFileIO(flags, file, path) {
    override fun fcntl(emulator: Emulator<*>, command: Int, argument: Long): Int {
        if (command != F_DUPFD_CLOEXEC) return super.fcntl(emulator, command, argument)
        return (emulator as AndroidEmulator).syscallHandler.addFileIO(dup2() as SimpleFileIO)
    }

    private companion object {
        const val F_DUPFD_CLOEXEC = 1030
    }
}

/** Clears the pages that the allocator gives back, as Linux does. `calloc` hands them out again without clearing them itself. */
class EmulatedKernel(memory: SvcMemory) : ARM64SyscallHandler(memory) {
    override fun hook(backend: Backend, interrupt: Int, call: Int, emulator: Any) {
        val registers = (emulator as Emulator<*>).getContext<Arm64RegisterContext>()
        if (call == 0 && registers.getXInt(NUMBER_REGISTER) == MADVISE && registers.getIntArg(2) == MADV_DONTNEED) {
            backend.mem_write(registers.getLongArg(0), ByteArray(registers.getIntArg(1)))
        }
        super.hook(backend, interrupt, call, emulator)
    }

    private companion object {
        const val NUMBER_REGISTER = 8
        const val MADVISE = 233
        const val MADV_DONTNEED = 4
    }
}

/** The calls with which the `jni` crate finds an exception's class and throws it. */
class EmulatedExceptions(private val emulator: AndroidEmulator, private val vm: VM) : AbstractJni() {
    private var pending: Throwable? = null

    init {
        provide(IS_ASSIGNABLE_FROM) { if (classAt(2).isAssignableFrom(classAt(1))) 1 else 0 }
        provide(EXCEPTION_CHECK) { if (pending == null) 0 else 1 }
        provide(THROW_NEW) {
            pending = classAt(1).getConstructor(String::class.java).newInstance(getPointerArg(2).getString(0)) as Throwable
            0
        }
    }

    /** Throws what the last native method threw, if anything. */
    fun throwPending() {
        val thrown = pending ?: return
        pending = null
        throw thrown
    }

    override fun callStaticObjectMethodV(vm: BaseVM, owner: DvmClass, signature: String, arguments: VaList): DvmObject<*> =
        when (signature.substringBefore('(')) {
            "java/lang/Thread->currentThread" -> owner.newObject(null)
            "java/lang/Class->forName" -> vm.resolveClass("${arguments.getObjectArg<DvmObject<*>>(0).value}".replace('.', '/'))
            else -> super.callStaticObjectMethodV(vm, owner, signature, arguments)
        }

    override fun callObjectMethodV(vm: BaseVM, target: DvmObject<*>, signature: String, arguments: VaList): DvmObject<*> =
        when (signature.substringBefore('(')) {
            "java/lang/Thread->getContextClassLoader" -> vm.resolveClass("java/lang/ClassLoader").newObject(null)
            else -> super.callObjectMethodV(vm, target, signature, arguments)
        }

    private fun RegisterContext.classAt(argument: Int) = Class.forName(vm.getObject<DvmClass>(getIntArg(argument)).name)

    private fun provide(function: Int, body: RegisterContext.() -> Long) {
        val call = object : Arm64Svc() {
            override fun handle(emulator: Emulator<*>) = emulator.getContext<RegisterContext>().body()
        }
        vm.jniEnv.getPointer(0).setPointer(function * Long.SIZE_BYTES.toLong(), emulator.svcMemory.registerSvc(call))
    }

    private companion object {
        /** Places in the JNI specification's table of functions. */
        const val IS_ASSIGNABLE_FROM = 11
        const val THROW_NEW = 14
        const val EXCEPTION_CHECK = 228
    }
}
