package dev.deft.keyboard.app

import android.app.ActivityManager
import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import android.content.IntentFilter
import android.content.res.AssetFileDescriptor
import android.net.Uri
import android.os.ParcelFileDescriptor
import android.os.PowerManager
import dev.deft.keyboard.Bridge
import dev.deft.keyboard.R
import org.json.JSONObject
import java.io.File
import java.io.IOException

/** The native side of [SentenceModel]. Both run on the storage's thread. */
internal object ModelNative {
    /** Verifies the model in part of a file, and has keyboards use it if [take]. Returns its source and licence, or its fault. */
    @JvmStatic external fun open(descriptor: Int, offset: Long, length: Long, take: Boolean): String

    /** Has keyboards do without a model. */
    @JvmStatic external fun close()
}

/**
 * The sentence model's file: an imported one if there is any, or else the APK's. It is let go of while it is switched off or
 * rests, which gives back its memory. Call it on the main thread; nothing here blocks.
 */
internal class SentenceModel(private val context: Context, private val storage: Storage) : Storage.Listener {
    /** The model that was found, if any. [problem] says why the first choice could not be used. */
    data class State(val source: String? = null, val licence: String = "", val imported: Boolean = false, val problem: String? = null)

    var state = State()
        private set

    /** Whether the model was to be used when it was last looked for; null before that. */
    private var used: Boolean? = null

    private val file get() = File(context.createDeviceProtectedStorageContext().noBackupFilesDir, NAME)

    /** Why the model rests although it is switched on, as a string resource. */
    val resting: Int?
        get() = when {
            hasLittleMemory -> R.string.model_rests_memory
            context.getSystemService(PowerManager::class.java).isPowerSaveMode -> R.string.model_rests_battery
            else -> null
        }

    private val hasLittleMemory by lazy {
        val manager = context.getSystemService(ActivityManager::class.java)
        manager.isLowRamDevice || ActivityManager.MemoryInfo().also(manager::getMemoryInfo).totalMem in 1..LITTLE_MEMORY_BYTES
    }

    init {
        val receiver = object : BroadcastReceiver() {
            override fun onReceive(from: Context, intent: Intent) = onSettingsChanged()
        }
        // Only the system can send this broadcast, so the receiver needs no export flag.
        context.registerReceiver(receiver, IntentFilter(PowerManager.ACTION_POWER_SAVE_MODE_CHANGED))
    }

    override fun onSettingsChanged() {
        if (wanted() != used) change({})
    }

    /** Copies a model from [source]. One that cannot be used changes nothing. */
    fun import(source: Uri, done: (Outcome) -> Unit) = change({
        val partial = File(file.path + ".part")
        try {
            partial.outputStream().use {
                Documents.copy(context, source, it, MAX_MB)
                it.fd.sync()
            }
            open(descriptor(partial), take = false)
            if (!partial.renameTo(file)) throw IOException(context.getString(R.string.problem_gone))
        } finally {
            partial.delete()
        }
    }, done)

    fun removeImported() = change({ file.delete() })

    private fun wanted() = storage.settings.flag(SETTING) && resting == null

    /** Does [work] on the files, looks for the model afresh, and tells the keyboard and the screens. */
    private fun change(work: () -> Unit, done: (Outcome) -> Unit = {}) {
        if (!Bridge.available) return done(Outcome.Failed(context.getString(R.string.problem_no_library)))
        val use = wanted().also { used = it }
        storage.inBackground({ storage.guard.watch { problemOf(work) to find(use) } }) { (problem, found) ->
            val isNews = found != state || found.source != null
            state = found
            if (isNews) storage.announceSettings()
            done(if (problem == null) Outcome.Done(JSONObject()) else Outcome.Failed(problem))
        }
    }

    private fun find(use: Boolean): State {
        var found = JSONObject()
        val imported = file.exists()
        var problem = problemOf {
            ModelNative.close()
            if (imported) found = open(descriptor(file), use)
        }
        if (found.length() == 0 && NAME in context.assets.list("").orEmpty()) {
            problem = problemOf { found = open(context.assets.openFd(NAME), use) } ?: problem
        }
        return State(found.optString("source").ifEmpty { null }, found.optString("licence"), imported, problem)
    }

    private fun descriptor(file: File) =
        AssetFileDescriptor(ParcelFileDescriptor.open(file, ParcelFileDescriptor.MODE_READ_ONLY), 0, file.length())

    private fun open(part: AssetFileDescriptor, take: Boolean): JSONObject {
        val reply = part.use { JSONObject(ModelNative.open(it.parcelFileDescriptor.fd, it.startOffset, it.length, take)) }
        val fault = when (reply.optString("fault")) {
            "" -> return reply
            "not_a_model" -> R.string.model_not_a_model
            "newer" -> R.string.model_newer
            else -> R.string.model_damaged
        }
        throw IOException(context.getString(fault))
    }

    private fun problemOf(work: () -> Unit): String? = try {
        work()
        null
    } catch (error: IOException) {
        context.getString(R.string.problem_file, error.message.orEmpty())
    } catch (error: IllegalStateException) {
        context.getString(R.string.problem_other, error.message.orEmpty())
    }

    companion object {
        const val SETTING = "sentence_model"
        private const val NAME = "deft.model"

        /** Room for a model made from whisper-small. */
        private const val MAX_MB = 256

        /** A phone that is sold as having 2 GB reports a little less. */
        private const val LITTLE_MEMORY_BYTES = 2L shl 30
    }
}
