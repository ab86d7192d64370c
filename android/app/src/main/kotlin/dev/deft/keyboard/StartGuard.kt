package dev.deft.keyboard

import android.content.Context
import android.os.Handler
import android.os.Looper
import android.util.Log
import java.io.File
import java.io.IOException
import java.io.RandomAccessFile
import java.nio.ByteBuffer

/** Starts in a row that did not survive, after which the library is withheld. One alone may be the system's doing. */
private const val MAX_DEATHS = 2

/** Keys after which a start has survived: more than any password has, so that a crash on its last key still counts. */
private const val KEYS_TO_SURVIVE = 200

/** How long a start stays at risk after work, in ms. It covers the library's own threads, and saves a write for each touch. */
private const val LINGER_MS = 2000L

/**
 * Keeps a crash that cannot be caught, such as an abort or a signal in the native library, from repeating on the lock screen.
 *
 * Until a start has survived, a file says whenever the library is at work. If the next start finds it saying so, the process died
 * there; one that the system ended while idle does not count. After [MAX_DEATHS] in a row the library is not even loaded, and
 * [PlainCore] types, until the user asks for a [retry] or installs an update.
 */
internal class StartGuard(context: Context) {
    private val file = File(context.createDeviceProtectedStorageContext().noBackupFilesDir, FILE)

    /** Android gives each installed APK a new path. */
    private val install = context.packageCodePath.hashCode()
    private val handler = Handler(Looper.getMainLooper())
    private val resting = Runnable(::rest)
    private var deaths = readDeaths()
    private var keys = 0
    private var working = 0
    private var atRisk = false

    private val watching get() = deaths < MAX_DEATHS && keys < KEYS_TO_SURVIVE

    init {
        Bridge.withheld = deaths >= MAX_DEATHS
    }

    /** Runs [work] that may use the library, on any thread. */
    fun <T> watch(work: () -> T): T {
        enter()
        try {
            return work()
        } finally {
            leave()
        }
    }

    /** A finger has lifted from a key. */
    @Synchronized
    fun countKey() {
        if (watching && ++keys == KEYS_TO_SURVIVE) forgive()
    }

    /** Gives the library another chance. */
    @Synchronized
    fun retry() {
        keys = 0
        forgive()
        Bridge.withheld = false
    }

    @Synchronized
    private fun enter() {
        working++
        if (watching && !atRisk) write(atRisk = true)
    }

    @Synchronized
    private fun leave() {
        working--
        handler.removeCallbacks(resting)
        if (atRisk) handler.postDelayed(resting, LINGER_MS)
    }

    @Synchronized
    private fun rest() {
        if (atRisk && working == 0) write(atRisk = false)
    }

    private fun forgive() {
        deaths = 0
        write(atRisk = false)
    }

    /** The file holds its version, the deaths to count if no more is written, and the install that they belong to. */
    private fun write(atRisk: Boolean) {
        this.atRisk = atRisk
        val record = ByteBuffer.allocate(RECORD_BYTES).put(VERSION).put((if (atRisk) deaths + 1 else 0).toByte()).putInt(install)
        try {
            // One write in place cannot be torn, and it outlives the process without waiting for the disk.
            RandomAccessFile(file, "rw").use { it.write(record.array()) }
        } catch (error: IOException) {
            Log.e(LOG_TAG, "Cannot record this start", error)
        }
    }

    private fun readDeaths(): Int {
        val record = try {
            ByteBuffer.wrap(ByteArray(RECORD_BYTES).also { bytes -> RandomAccessFile(file, "r").use { it.readFully(bytes) } })
        } catch (_: IOException) {
            return 0
        }
        val (version, deaths) = record.get() to record.get().toInt()
        return if (version == VERSION && record.getInt() == install && deaths in 0..MAX_DEATHS) deaths else 0
    }

    companion object {
        const val FILE = "starts"
        private const val VERSION: Byte = 1
        private const val RECORD_BYTES = 6
    }
}
