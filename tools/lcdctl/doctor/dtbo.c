// SPDX-License-Identifier: GPL-2.0-only
/* What parameters a compiled overlay has, and what values they take. */

#include <ctype.h>
#include <endian.h>
#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "dtbo.h"
#include "file.h"

#define CELL		sizeof(uint32_t)
#define FDT_MAGIC	0xd00dfeed

/* The header's cells */
enum { MAGIC, TOTAL_SIZE, STRUCT_OFFSET, STRINGS_OFFSET, HEADER_CELLS = 10 };

enum { FDT_BEGIN_NODE = 1, FDT_END_NODE, FDT_PROP, FDT_NOP, FDT_END = 9 };

/* A NUL follows the bytes, so any string that starts in them ends. */
struct blob {
	const char *bytes;
	size_t len, pos;
};

static uint32_t cell_at(const char *bytes, size_t index)
{
	uint32_t cell;

	memcpy(&cell, bytes + index * CELL, CELL);

	return be32toh(cell);
}

/* Return: the next @len bytes, or NULL if there are fewer. */
static const char *take(struct blob *blob, size_t len)
{
	size_t pos = blob->pos;

	if (pos > blob->len || len > blob->len - pos)
		return NULL;
	blob->pos += (len + CELL - 1) / CELL * CELL;

	return blob->bytes + pos;
}

static bool take_property(struct blob *blob, struct dtbo_parameter *property)
{
	const char *head = take(blob, 2 * CELL);
	uint64_t name;

	if (!head)
		return false;

	name = (uint64_t)cell_at(blob->bytes, STRINGS_OFFSET) + cell_at(head, 1);
	if (name >= blob->len)
		return false;

	property->name = blob->bytes + name;
	property->len = cell_at(head, 0);
	property->targets = take(blob, property->len);

	return property->targets;
}

static bool walk(struct blob *blob, struct dtbo *dtbo)
{
	struct dtbo_parameter property;
	bool in_overrides = false;
	const char *token;
	int depth = 0;

	while ((token = take(blob, CELL))) {
		switch (cell_at(token, 0)) {
		case FDT_BEGIN_NODE:
			in_overrides = ++depth == 2 && !strcmp(token + CELL, "__overrides__");
			if (!take(blob, strlen(token + CELL) + 1))
				return false;
			break;
		case FDT_END_NODE:
			in_overrides = false;
			depth--;
			break;
		case FDT_PROP:
			if (!take_property(blob, &property))
				return false;
			/* A label on the node gives it a phandle. */
			if (!in_overrides || !strcmp(property.name, "phandle"))
				break;
			dtbo->parameters = heap_resize(dtbo->parameters, dtbo->count + 1,
						       sizeof(property));
			dtbo->parameters[dtbo->count++] = property;
			break;
		case FDT_NOP:
			break;
		default:
			return cell_at(token, 0) == FDT_END && !depth;
		}
	}

	return false;
}

/* Return: 0 or a negative errno, which is -ENOEXEC if the file is no whole device tree. */
int dtbo_read(struct dtbo *dtbo, const char *path)
{
	struct blob blob = { };

	*dtbo = (struct dtbo){ };
	blob.bytes = file_read(path, &blob.len);
	if (!blob.bytes)
		return -errno;

	if (blob.len < HEADER_CELLS * CELL || cell_at(blob.bytes, MAGIC) != FDT_MAGIC ||
	    cell_at(blob.bytes, TOTAL_SIZE) > blob.len)
		return -ENOEXEC;

	blob.pos = cell_at(blob.bytes, STRUCT_OFFSET);

	return walk(&blob, dtbo) ? 0 : -ENOEXEC;
}

const struct dtbo_parameter *dtbo_find(const struct dtbo *dtbo, const char *name)
{
	size_t i;

	for (i = 0; i < dtbo->count; i++)
		if (!strcmp(dtbo->parameters[i].name, name))
			return &dtbo->parameters[i];

	return NULL;
}

/* A cell or a flag that is given the value itself, or a fragment that it switches. */
static bool wants_number(const char *target)
{
	return *target == '=' || (!strpbrk(target, "{=") && strpbrk(target, ".;:#?!"));
}

static bool is_number(const char *value)
{
	static const char *const words[] = { "on", "off", "yes", "no", "y", "n", "true", "false" };
	char *end;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(words); i++)
		if (!strcmp(value, words[i]))
			return true;
	strtoull(value, &end, 0);

	return isdigit((unsigned char)*value) && !*end;
}

/* The table is "{key,key=value,key='a,b'}". An empty key stands for every other. */
static bool table_takes(const char *table, const char *value, struct strings *keys)
{
	bool quoted = false;

	while (*table && *table != '}') {
		const char *key = ++table;

		key = heap_printf("%.*s", (int)strcspn(key, "=,}"), key);
		if (!*key || !strcmp(key, value))
			return true;
		strings_add(keys, key);

		for (; *table && (quoted || !strchr(",}", *table)); table++)
			quoted ^= *table == '\'';
	}

	return false;
}

/* If not, @choices has the values that it does take, or is empty if it wants a number. */
bool dtbo_takes(const struct dtbo_parameter *parameter, const char *value, struct strings *choices)
{
	const char *target, *table;
	size_t pos, len;

	for (pos = CELL; pos < parameter->len; pos += len + 1 + CELL) {
		target = parameter->targets + pos;
		table = strchr(target, '{');
		len = strlen(target);
		*choices = (struct strings){ };

		/* Cells follow in the middle of this one, so the rest is left unjudged. */
		if (!len || target[len - 1] == '=')
			break;
		if (table && !table_takes(table, value, choices))
			return false;
		if (wants_number(target) && !is_number(value))
			return false;
	}

	return true;
}
