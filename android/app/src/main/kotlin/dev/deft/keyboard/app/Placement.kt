package dev.deft.keyboard.app

import android.content.Context
import android.content.res.Configuration

/** From this width of its shorter side, in dp, a screen is a tablet's or an unfolded phone's. */
private const val LARGE_SCREEN_DP = 600

/** The screen and the way that it is held, as `Posture` in the engine spells it. Size and position are kept for each. */
internal fun Context.posture(): String = with(resources.configuration) {
    val size = if (smallestScreenWidthDp >= LARGE_SCREEN_DP) "large_" else ""
    size + if (orientation == Configuration.ORIENTATION_LANDSCAPE) "sideways" else "upright"
}

/** The keyboard's size and position in one [posture]. The engine's `Placement` documents the fields. */
internal data class Placement(
    val form: String,
    val heightPercent: Int,
    val gapDp: Int,
    val floatXPercent: Int,
    val floatYPercent: Int,
    val floatWidthDp: Int,
) {
    val floats get() = form == "floating"

    companion object {
        /** A keyboard that floats for the first time lies in the middle, a little above the bottom. */
        fun of(context: Context, settings: Settings) = with(settings.placement(context.posture())) {
            Placement(
                form = optString("form", settings.text("form")),
                heightPercent = optInt("height_percent", settings.number("height_percent")),
                gapDp = optInt("gap_dp"),
                floatXPercent = optInt("float_x_percent", 50),
                floatYPercent = optInt("float_y_percent", 85),
                floatWidthDp = optInt("float_width_dp", 320),
            )
        }
    }
}
