-- AlterTable
ALTER TABLE "Publication" ADD COLUMN     "embeddingSites" TEXT[] DEFAULT ARRAY[]::TEXT[];
