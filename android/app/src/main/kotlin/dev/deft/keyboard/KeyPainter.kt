package dev.deft.keyboard

import android.content.Context
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.RectF
import android.graphics.Typeface
import android.graphics.drawable.Drawable
import android.util.SparseArray
import kotlin.math.max
import kotlin.math.min

// Sizes in dp.
private const val GAP_ACROSS = 2.5f
private const val GAP_DOWN_SHARE = 0.09f
private const val CORNER = 7f
private const val RAISED_CORNER = 12f
private const val LETTER = 23f
private const val LETTER_PER_KEY_WIDTH = 0.6f
private const val WORD = 15f
private const val HINT = 10f
private const val BORDERLESS_HINT_REACH = 22f
private const val CAPTION = 12f
private const val ICON = 24f
private const val PEEK_WIDTH = 46f
private const val PEEK_HEIGHT = 52f
private const val PEEK_LETTER = 30f
private const val POPUP_BORDER = 3f
private const val CHORD_PADS = 5

/** Draws a scene. It allocates nothing while it draws, so that typing never waits for the garbage collector. */
internal class KeyPainter(context: Context, private val palette: Palette) {
    private val dp = context.resources.displayMetrics.density
    private val fill = Paint(Paint.ANTI_ALIAS_FLAG)
    private val ink = Paint(Paint.ANTI_ALIAS_FLAG or Paint.SUBPIXEL_TEXT_FLAG).apply { textAlign = Paint.Align.CENTER }
    private val medium = Typeface.create("sans-serif-medium", Typeface.NORMAL)
    private val blankHelp = context.getString(R.string.blank_help)
    private val captions = keyCaptions(context)
    private val box = RectF()

    /** Each icon in the two colours that it can have, since tinting a drawable allocates. */
    private val icons = tinted(context, palette.text)
    private val accentIcons = tinted(context, palette.onAccent)

    fun drawKeys(canvas: Canvas, scene: Scene, state: State) {
        for (index in scene.keys.indices) {
            val key = scene.keys[index]
            if (key.isChart) drawChartCell(canvas, key, state) else drawKey(canvas, key, state, index in state.pressed)
        }
    }

    /** Draws what rises above the keys, and may cover the bar. */
    fun drawRaised(canvas: Canvas, scene: Scene, state: State, width: Int) {
        val peek = state.peek?.let(scene.keys::getOrNull)
        if (state.popup.isNotEmpty()) {
            drawPopup(canvas, state)
        } else if (peek != null) {
            drawPeek(canvas, peek, state, width)
        }
    }

    private fun drawKey(canvas: Canvas, key: Key, state: State, touched: Boolean) {
        val role = key.face.role(state)
        val tone = role?.tone ?: if (key.isMuted) Tone.FUNCTION else Tone.PLAIN
        val isPad = key.pads != 0
        val pressed = (touched && key.face.role != "blank") || key.pads and state.chord != 0
        place(key.rect)
        box.inset(GAP_ACROSS * dp, min(box.height() * GAP_DOWN_SHARE, 5 * dp))
        val corner = if (tone == Tone.ACCENT) min(box.width(), box.height()) / 2 else CORNER * dp
        val accented = if (isPad) pressed else tone == Tone.ACCENT && !pressed
        // Without borders only the keys that a thumb steers by keep their shape.
        val bordered = palette.keyBorders || isPad || tone == Tone.ACCENT || key.face.role == "space" || key.face.role == "blank"
        if ((tone != Tone.BARE && bordered) || pressed) {
            box.offset(0f, dp)
            round(canvas, corner, palette.shadow)
            box.offset(0f, -dp)
            val usual = if (tone == Tone.FUNCTION) palette.functionKey else palette.key
            val plain = if (pressed) palette.pressed else usual
            round(canvas, corner, if (accented) palette.accent else plain)
        }
        val caption = captions[key.face.role]
        when {
            caption != null -> drawCaptioned(canvas, key.face, state, caption, accented)
            isPad -> drawText(canvas, key.face.label, LETTER, if (accented) palette.onAccent else palette.faintText)
            key.face.role == "blank" -> drawBlankHelp(canvas)
            key.face.role == "space" -> drawText(canvas, key.face.label, WORD - 2, palette.faintText)
            role == null -> drawFace(canvas, key.face, state, accented, min(LETTER, key.rect.width() * LETTER_PER_KEY_WIDTH))
            else -> drawFace(canvas, key.face, state, accented)
        }
        if (key.hint != null) {
            // With no border, only nearness says whose hint it is.
            if (!bordered) box.right = min(box.right, box.centerX() + BORDERLESS_HINT_REACH * dp)
            box.set(box.right - (HINT + 3) * dp, box.top + dp, box.right, box.top + (HINT + 5) * dp)
            drawText(canvas, key.hint, HINT, palette.faintText, fit = false)
        }
    }

    /** An icon over its name, or beside it if the key is low and wide. */
    private fun drawCaptioned(canvas: Canvas, face: Face, state: State, caption: String, accented: Boolean) {
        val right = box.right
        val bottom = box.bottom
        val low = box.width() > 3 * box.height()
        if (low) box.right = box.left + box.width() * 0.4f else box.bottom = box.top + box.height() * 0.66f
        drawFace(canvas, face, state, accented)
        if (low) box.left = box.centerX() + ICON / 2 * dp else box.top = box.centerY() + box.height() * 0.3f
        box.set(box.left, box.top, right, bottom)
        drawText(canvas, caption, if (low) WORD else CAPTION, if (accented) palette.onAccent else palette.text)
    }

    private fun drawBlankHelp(canvas: Canvas) {
        box.top = box.bottom - 2 * WORD * dp
        drawText(canvas, blankHelp, HINT + 2, palette.faintText)
    }

    /** A chord's character over five dots, or beside them if the cell is low. The dots of its pads are filled. */
    private fun drawChartCell(canvas: Canvas, key: Key, state: State) {
        place(key.rect)
        box.inset(1.25f * dp, 1.25f * dp)
        val held = key.pads == state.chord
        round(canvas, 5 * dp, if (held) palette.accent else palette.functionKey)
        val low = box.width() > 2 * box.height()
        val room = box.width() * if (low) 0.62f else 1f
        val step = min(room / (CHORD_PADS + 0.8f), 8 * dp)
        val x = box.right - room / 2
        val y = if (low) box.centerY() else box.bottom - box.height() * 0.2f
        for (pad in 0 until CHORD_PADS) {
            val used = key.pads shr pad and 1 != 0
            val colour = if (used) palette.accent else palette.faintText
            fill.color = if (held) palette.onAccent else colour
            canvas.drawCircle(x + (pad - 2) * step, y, step * if (used) 0.43f else 0.14f, fill)
        }
        if (low) box.set(box.left, box.top - 2 * dp, box.right - room, box.bottom + 2 * dp) else box.bottom = y - step / 2
        drawFace(canvas, key.face, state, held, WORD + 1)
    }

    private fun drawPeek(canvas: Canvas, key: Key, state: State, width: Int) {
        val w = max(key.rect.width(), PEEK_WIDTH) * dp
        val left = max(dp, min(key.rect.centerX() * dp - w / 2, width - w - dp))
        val top = max(key.rect.top - PEEK_HEIGHT, POPUP_BORDER - BAR_DP) * dp
        box.set(left, top, left + w, top + PEEK_HEIGHT * dp)
        raise(canvas)
        drawFace(canvas, key.face, state, false, PEEK_LETTER)
    }

    private fun drawPopup(canvas: Canvas, state: State) {
        box.setEmpty()
        for (cell in state.popup) box.union(cell.rect)
        box.inset(-POPUP_BORDER, -POPUP_BORDER)
        place(box)
        raise(canvas)
        for (cell in state.popup) {
            place(cell.rect)
            if (cell.selected) round(canvas, (RAISED_CORNER - POPUP_BORDER) * dp, palette.accent)
            drawFace(canvas, cell.face, state, cell.selected)
        }
    }

    /** Draws an icon or a label in the middle of [box]. */
    private fun drawFace(canvas: Canvas, face: Face, state: State, accented: Boolean, letterDp: Float = LETTER) {
        val iconId = face.role(state)?.icon
        val colour = if (accented) palette.onAccent else palette.text
        val label = face.label(state)
        if (iconId != null) {
            val icon = (if (accented) accentIcons else icons).get(iconId)
            val half = (min(min(ICON, letterDp + 1) * dp, box.height() * 0.8f) / 2).toInt()
            val x = box.centerX().toInt()
            val y = box.centerY().toInt()
            icon.setBounds(x - half, y - half, x + half, y + half)
            icon.draw(canvas)
        } else if (label.length > 1 || face.role != null) {
            drawText(canvas, label, WORD, colour, medium)
        } else {
            drawText(canvas, label, letterDp, colour)
        }
    }

    private fun drawText(canvas: Canvas, text: String, sizeDp: Float, colour: Int, face: Typeface = Typeface.DEFAULT, fit: Boolean = true) {
        ink.color = colour
        ink.typeface = face
        ink.textSize = min(sizeDp * dp, box.height() * 0.66f)
        val room = box.width() - 4 * dp
        if (fit) ink.textSize *= min(1f, room / max(ink.measureText(text), 1f))
        // This baseline centres the band between the height of small letters and that of capitals.
        canvas.drawText(text, box.centerX(), box.centerY() + ink.textSize * 0.33f, ink)
    }

    private fun raise(canvas: Canvas) {
        // Shadow layers under shapes need Android 9, so the shadow is a few faint outlines.
        for (spread in 3 downTo 1) {
            val grown = spread * dp
            fill.color = palette.shadow
            fill.alpha /= 3
            val corner = RAISED_CORNER * dp + grown
            canvas.drawRoundRect(box.left - grown, box.top - grown / 2, box.right + grown, box.bottom + grown * 1.5f, corner, corner, fill)
        }
        round(canvas, RAISED_CORNER * dp, palette.raised)
    }

    private fun place(rect: RectF) = box.set(rect.left * dp, rect.top * dp, rect.right * dp, rect.bottom * dp)

    private fun round(canvas: Canvas, corner: Float, colour: Int) {
        fill.color = colour
        canvas.drawRoundRect(box, corner, corner, fill)
    }

    private fun tinted(context: Context, colour: Int) = SparseArray<Drawable>().apply {
        for (id in keyIcons()) put(id, context.icon(id, colour))
    }
}
